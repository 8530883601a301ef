#include "validate/assess.h"

#include "support/assertion.h"
#include "validate/alternatives.h"
#include "validate/assertions.h"
#include "validate/attributes.h"
#include "validate/dialect_values.h"
#include "validate/dtd_rules.h"
#include "validate/element_errors.h"
#include "validate/element_text.h"
#include "validate/known_steps.h"
#include "validate/open_element.h"
#include "validate/psvi_builder.h"
#include "validate/psvi_recorder.h"
#include "validate/tree_keys.h"
#include "xml/locator.h"

namespace xsd::validation {
namespace {

bool hasXsiAttribute(const xml::Token& tag) {
    for (const xml::Attribute& attribute : tag.attributes) {
        if (attribute.name->namespaceUri == uri::xsi) {
            return true;
        }
    }
    return false;
}

bool hasContentModel(Content content) {
    return content == Content::ElementOnly || content == Content::Mixed;
}

/// Schema-Validity Assessment (cvc-assess-elt), as a loop over the reader's events.
class Assessor {
public:
    Assessor(const CompiledSchema& schema, xml::Reader& reader, Reporter& reporter, const Request& request,
             Observer* observer, PsviRecorder* recorder)
        : schema_(schema),
          reader_(reader),
          token_(reader.token()),
          request_(request),
          callersObserver_(observer),
          instance_(schema.components(), reader, reporter),
          values_(instance_),
          identity_(instance_),
          attributes_(instance_, values_, identity_, observer),
          assertions_(instance_),
          selector_(instance_) {
        setObserver(observer);
        instance_.setRecorder(recorder);
    }

    void run();

private:
    xml::Event nextEvent();
    void startElement();
    bool opensQuickly();
    void openThoroughly();
    Placement placeRoot(const ChildElement& root);
    Placement placeChild(OpenElement& parent, const ChildElement& child);
    Governance governElement(const Placement& placement);
    OpenElement& push(const Name* name, std::size_t faultsBefore);
    void prepareForContent(OpenElement& element);
    void prepareForTests(const TypePlan& type);
    void setObserver(Observer* observer);
    void addText();
    void endElement();
    bool endsQuickly(const OpenElement& element) const;
    void endThoroughly(OpenElement& element);
    void endRoot(const OpenElement& root);
    FieldNode checkContent(OpenElement& element, ItemOutcome& outcome);
    FieldNode checkSimpleContent(const OpenElement& element, ItemOutcome& outcome);
    std::size_t idOwnerForText();
    OpenElement* parent() { return elements_.size() > 1 ? &elements_[elements_.size() - 2] : nullptr; }

    const CompiledSchema& schema_;
    xml::Reader& reader_;
    const xml::Token& token_;
    const Request& request_;
    Observer* callersObserver_;
    /// Under an element with assertions, it also builds their tree.
    Observer* observer_ = nullptr;
    bool observesText_ = false;
    std::optional<ObserverPair> bothObservers_;
    Instance instance_;
    ValueChecker values_;
    IdentityChecker identity_;
    AttributeChecker attributes_;
    AssertionChecker assertions_;
    TypeSelector selector_;
    PoolStack<OpenElement> elements_;
    /// The top of `elements_`; null outside the root.
    OpenElement* current_ = nullptr;
    ElementText text_;
    /// Holds the state before a step until the step is known to have worked.
    content::State spareState_;
    std::unique_ptr<KnownSteps> knownSteps_ = std::make_unique<KnownSteps>();
    std::size_t serial_ = 0;
    bool assessedAnyStrictly_ = false;
};

void Assessor::run() {
    while (true) {
        switch (nextEvent()) {
        case xml::Event::StartTag:
            startElement();
            continue;
        case xml::Event::EndTag:
            endElement();
            continue;
        case xml::Event::Text:
            addText();
            break;
        case xml::Event::Comment:
        case xml::Event::ProcessingInstruction:
            text_.keep();
            break;
        case xml::Event::End:
            return;
        }
        if (observer_ != nullptr && current_ != nullptr) [[unlikely]] {
            observer_->leaf(token_);
        }
    }
}

/// Reads the next event. The reader skips text, or white space, if nothing needs it.
[[gnu::always_inline]] inline xml::Event Assessor::nextEvent() {
    if (current_ == nullptr || current_->needsText || observesText_) {
        return reader_.next();
    }
    return current_->content == Content::ElementOnly ? reader_.nextSkippingWhitespace() : reader_.nextSkippingText();
}

void Assessor::startElement() {
    if (!opensQuickly()) {
        openThoroughly();
    }
    const OpenElement& element = *current_;
    const TypePlan* type = element.governance.type;
    if (type != nullptr && (type->hasAssertions || type->passesOnAttributes)) [[unlikely]] {
        prepareForTests(*type);
    }
    if (observer_ != nullptr) [[unlikely]] {
        if (PsviRecorder* recorder = instance_.recorder()) {
            recorder->governNextElement(element.governance);
        }
        observer_->startElement(token_, type != nullptr ? type->definition : nullptr);
        if (selector_.hasChoice()) {
            observer_->typeChosen(selector_);
        }
    }
    if (element.content != Content::Skipped) [[likely]] {
        attributes_.check({token_, *type, element.serial, element.governance.lenient});
    } else if (observer_ != nullptr) {
        for (const xml::Attribute& attribute : token_.attributes) {
            observer_->attribute(attribute, {});
        }
    }
}

/// Opens the element from `knownSteps_`, if the same name has come in the same state before. False if it has not.
inline bool Assessor::opensQuickly() {
    if (current_ == nullptr || current_->faults != nullptr || !hasContentModel(current_->content)) {
        return false;
    }
    OpenElement& parent = *current_;
    const content::Row* from = parent.state.row();
    const KnownStep* step = from != nullptr ? knownSteps_->find(from, token_.name) : nullptr;
    if (step == nullptr || hasXsiAttribute(token_)) {
        return false;
    }
    parent.hasChildren = true;
    parent.stateBeforeLastChild.moveTo(from);
    parent.state.moveTo(step->to);
    parent.lastChild.written = token_.name;
    parent.lastChild.name = step->name;
    parent.lastChild.span = token_.nameSpan;
    OpenElement& element = push(step->name, instance_.faultCount());
    element.governance = {};
    element.governance.element = step->element;
    element.governance.type = step->type;
    prepareForContent(element);
    return true;
}

[[gnu::noinline]] void Assessor::openThoroughly() {
    const ChildElement self{token_.name, instance_.lookUp(*token_.name), token_.nameSpan};
    const std::size_t faultsBeforeRoot = instance_.faultCount();
    const Placement placement = current_ != nullptr ? placeChild(*current_, self) : placeRoot(self);
    const std::size_t faultsBefore = placement.root ? faultsBeforeRoot : instance_.faultCount();
    const Governance governance = governElement(placement);
    OpenElement& element = push(self.name, faultsBefore);
    element.governance = governance;
    assessedAnyStrictly_ = assessedAnyStrictly_ || (governance.type != nullptr && !governance.lax);
    prepareForContent(element);
}

Placement Assessor::placeRoot(const ChildElement& root) {
    if (const model::ElementDeclaration* stipulated = request_.rootDeclaration) {
        if (stipulated->name != root.name) {
            reportOtherRoot(instance_, token_, *stipulated);
        }
        return {.declaration = stipulated, .root = true, .skipped = stipulated->name != root.name};
    }
    if (request_.rootType != nullptr) {
        return {.type = request_.rootType, .root = true};
    }
    return {.declaration = schema_.components().element(root.name), .root = true, .lax = request_.lax};
}

inline Placement Assessor::placeChild(OpenElement& parent, const ChildElement& child) {
    parent.hasChildren = true;
    if (!hasContentModel(parent.content)) [[unlikely]] {
        if (parent.content != Content::Skipped) {
            noteStray(instance_, parent, {child.written, child.span});
        }
        return {.skipped = true};
    }
    const TypePlan& type = *parent.governance.type;
    if (parent.faults == nullptr || !parent.faults->recovery) [[likely]] {
        spareState_ = parent.state;
        if (const content::Term* term = type.model->step(parent.state, child.name, child.written->namespaceUri)) {
            std::swap(parent.stateBeforeLastChild, spareState_);
            parent.lastChild = child;
            if (term->element != nullptr) [[likely]] {
                const ElementPlan& plan = schema_.plan(*term->element);
                if (plan.ordinary && parent.state.row() != nullptr) {
                    knownSteps_->add({parent.stateBeforeLastChild.row(), child.written, parent.state.row(), child.name,
                                      &plan, plan.type});
                }
                return {.declaration = term->element};
            }
            return placeByWildcard(schema_, type, *term, child.name);
        }
    }
    return placeDoubtfulChild(schema_, instance_, parent, child);
}

inline Governance Assessor::governElement(const Placement& placement) {
    if (placement.declaration != nullptr && placement.locallyDeclared == nullptr && !placement.skipped) [[likely]] {
        const ElementPlan& plan = schema_.plan(*placement.declaration);
        if (plan.ordinary && !hasXsiAttribute(token_)) [[likely]] {
            return {&plan, plan.type};
        }
    }
    Placement selected = placement;
    if (placement.declaration != nullptr && !placement.declaration->alternatives.empty()) {
        selected.alternative = selector_.select(*placement.declaration);
    }
    return govern(schema_, instance_, token_, selected);
}

[[gnu::always_inline]] inline OpenElement& Assessor::push(const Name* name, std::size_t faultsBefore) {
    OpenElement& element = elements_.push();
    current_ = &element;
    element.self.written = token_.name;
    element.self.name = name;
    element.self.span = token_.nameSpan;
    element.serial = ++serial_;
    element.faultsBefore = faultsBefore;
    element.hasChildren = false;
    text_.clear();
    return element;
}

[[gnu::always_inline]] inline void Assessor::prepareForContent(OpenElement& element) {
    const Governance& governance = element.governance;
    if (governance.type == nullptr) [[unlikely]] {
        element.content = Content::Skipped;
        element.needsText = false;
        element.inIdentityScope = false;
        return;
    }
    element.content = governance.nilled ? Content::Nilled : governance.type->content;
    element.needsText = true;
    if (hasContentModel(element.content)) {
        governance.type->model->restart(element.state);
        element.lastChild.written = nullptr;
        element.needsText = element.valueConstraint() != nullptr;
    }
    const IdentityPlan* constraints = governance.element != nullptr ? governance.element->identity.get() : nullptr;
    element.inIdentityScope = constraints != nullptr || identity_.active();
    if (element.inIdentityScope) {
        identity_.enter(token_, element.self.name, constraints, element.faultsBefore);
    }
}

void Assessor::prepareForTests(const TypePlan& type) {
    if (type.passesOnAttributes && instance_.isXsd11()) {
        selector_.passOnAttributes(type);
    }
    if (type.hasAssertions && !assertions_.isBuilding()) {
        Observer& builder = assertions_.observer();
        setObserver(callersObserver_ != nullptr ? &bothObservers_.emplace(*callersObserver_, builder) : &builder);
    }
}

void Assessor::setObserver(Observer* observer) {
    observer_ = observer;
    observesText_ = observer != nullptr && observer->needsText();
    attributes_.setObserver(observer);
    values_.setBuildsValues(observer != nullptr && observer->needsValues());
}

inline void Assessor::addText() {
    OpenElement& element = *current_;
    if (element.needsText && !element.hasChildren) {
        text_.add(token_);
    }
    const bool isStray = element.content == Content::ElementOnly
                             ? !token_.whitespace
                             : element.content == Content::Empty || element.content == Content::Nilled;
    if (isStray) [[unlikely]] {
        noteStray(instance_, element, {nullptr, withoutSpace(reader_.source(), token_.span)});
    }
}

void Assessor::endElement() {
    OpenElement& element = *current_;
    if (!endsQuickly(element)) {
        endThoroughly(element);
    } else if (element.inIdentityScope) {
        identity_.leave();
    }
    selector_.leave();
    text_.clear();
    elements_.pop();
    current_ = elements_.empty() ? nullptr : &elements_.top();
}

/// Whether the element is valid, and neither an observer nor an identity constraint needs its value.
inline bool Assessor::endsQuickly(const OpenElement& element) const {
    if (element.faults != nullptr || token_.repaired || observer_ != nullptr || element.serial == 1 ||
        element.valueConstraint() != nullptr || (element.inIdentityScope && identity_.selectsElement())) {
        return false;
    }
    if (element.content == Content::Simple) {
        return values_.acceptsQuickly(element.governance.type->value, text_.text());
    }
    return !hasContentModel(element.content) || element.governance.type->model->isFinal(element.state);
}

[[gnu::noinline]] void Assessor::endThoroughly(OpenElement& element) {
    if (token_.repaired) {
        // Broken markup may also have swallowed what should be this element's siblings.
        instance_.noteFault();
        element.governance.lenient = true;
        if (OpenElement* outer = parent()) {
            outer->governance.lenient = true;
        }
    }
    const model::ElementDeclaration* declaration = element.declaration();
    ItemOutcome outcome{.declaration = declaration, .nil = element.governance.nilled};
    if (element.content != Content::Skipped && !element.governance.lax) {
        outcome.type = element.governance.type->definition;
    }
    FieldNode field = checkContent(element, outcome);
    if (element.inIdentityScope) {
        field.nillable = declaration != nullptr && declaration->nillable ? declaration : nullptr;
        identity_.elementValue(field);
        identity_.leave();
    }
    if (outcome.type != nullptr && element.governance.type->hasAssertions && !element.governance.lenient) {
        outcome.faulty = instance_.faultCount() != element.faultsBefore;
        assertions_.check(*element.governance.type->complexType, outcome, element.self.span);
    }
    if (parent() == nullptr && !token_.repaired) {
        endRoot(element);
    }
    if (observer_ != nullptr) {
        outcome.faulty = instance_.faultCount() != element.faultsBefore;
        observer_->endElement(token_, outcome);
        if (observer_ != callersObserver_ && !assertions_.isBuilding()) {
            setObserver(callersObserver_);
        }
    }
}

void Assessor::endRoot(const OpenElement& root) {
    values_.checkIdReferences();
    // After a lax start, a wrong schema or namespace would otherwise pass unnoticed.
    if (request_.lax && root.governance.lax && !assessedAnyStrictly_) {
        instance_.reporter().warning(
            "cvc-elt.1", instance_.place(root.self.span),
            message("No element was validated: the schema declares neither %1 nor any element within it",
                    quote(root.self.written->written)));
    }
}

// Element Locally Valid (Type) (cvc-type), as far as it needs the end tag.
FieldNode Assessor::checkContent(OpenElement& element, ItemOutcome& outcome) {
    const TypePlan* type = element.governance.type;
    if (element.faults != nullptr || (hasContentModel(element.content) && !type->model->isFinal(element.state))) {
        reportContentFaults(instance_, element);
        return {FieldNode::State::Invalid};
    }
    if (element.content == Content::Simple) {
        return checkSimpleContent(element, outcome);
    }
    if (element.governance.lenient) {
        return {FieldNode::State::Invalid};
    }
    if (element.content == Content::Nilled) {
        const bool isSimple = type->content == Content::Simple;
        return {.state = isSimple ? FieldNode::State::Nilled : FieldNode::State::NotSimple, .span = element.self.span};
    }
    if (const model::ValueConstraint* constraint = element.valueConstraint()) {
        checkValueOfComplexContent(instance_, element, text_.text(), text_.span());
        outcome.suppliedValue = !element.hasChildren && text_.text().empty() ? constraint : nullptr;
    }
    return {.state = FieldNode::State::NotSimple, .span = element.self.span};
}

// Element Locally Valid (cvc-elt.5), for simple content.
FieldNode Assessor::checkSimpleContent(const OpenElement& element, ItemOutcome& outcome) {
    const model::ValueConstraint* constraint = element.valueConstraint();
    const bool takesDefault =
        constraint != nullptr &&
        takesSuppliedValue(*element.declaration(), *element.governance.type->value.datatype, text_.text());
    if (token_.repaired || (element.governance.lenient && text_.text().empty() && !takesDefault)) {
        return {FieldNode::State::Invalid};
    }
    const ValueItem item{.plan = element.governance.type->value,
                         .text = takesDefault ? constraint->lexicalForm : text_.text(),
                         .span = text_.span(),
                         .name = element.self.written,
                         .nameSpan = element.self.span,
                         .declaration = element.declaration(),
                         .fixed = constraint != nullptr && constraint->fixed ? constraint : nullptr,
                         .supplied = takesDefault ? constraint : nullptr,
                         .idOwner = idOwnerForText()};
    FieldNode field{FieldNode::State::Invalid};
    if (identity_.selectsElement()) {
        field = values_.checkField(item);
    } else if (values_.check(item)) {
        field.state = FieldNode::State::Value;
    }
    outcome.suppliedValue = item.supplied;
    if (observer_ != nullptr && field.state == FieldNode::State::Value) {
        outcome.value = values_.evaluate(item);
    }
    return field;
}

/// In XSD 1.1 an ID in an element's text identifies the parent.
std::size_t Assessor::idOwnerForText() {
    if (!instance_.isXsd11()) {
        return current_->serial;
    }
    return parent() != nullptr ? parent()->serial : 0;
}

void run(const CompiledSchema& schema, xml::Reader& reader, Reporter& reporter, const Request& request,
         Observer* observer, PsviRecorder* recorder = nullptr) {
    std::optional<DtdRules> dtdRules;
    std::optional<ObserverPair> both;
    std::optional<TreeKeys> treeKeys;
    std::optional<ObserverPair> withTreeKeys;
    if (const auto& rules = schema.components().instanceRules) {
        reader.follow(rules->conventions);
        if (rules->dtd || rules->roots) {
            dtdRules.emplace(*rules, reader, reporter);
            if (observer != nullptr) {
                observer = &both.emplace(*observer, *dtdRules);
            } else {
                observer = &*dtdRules;
            }
        }
        if (rules->hasFreePaths) {
            Observer& keys = treeKeys.emplace(schema.components(), reader, reporter);
            observer = observer != nullptr ? &withTreeKeys.emplace(*observer, keys) : &keys;
        }
    }
    Assessor(schema, reader, reporter, request, observer, recorder).run();
}

} // namespace

void assess(const CompiledSchema& schema, xml::Reader& reader, Reporter& reporter, Observer& observer) {
    run(schema, reader, reporter, {}, &observer);
}

void assess(const CompiledSchema& schema, const std::shared_ptr<const Source>& instance, const Options& options,
            Reporter& reporter, const Request& request) {
    std::optional<xml::Locator> ownLocator;
    if (request.locator == nullptr) {
        ownLocator.emplace(options, std::vector{instance->path()});
    }
    xml::Reader reader(*instance, reporter, ownLocator ? &*ownLocator : request.locator);
    if (request.psvi == nullptr) {
        run(schema, reader, reporter, request, nullptr);
        return;
    }
    XSD_CHECK(request.psvi->items().empty());
    PsviBuilder builder(*request.psvi, reader);
    if (!request.wantsPsviDetails) {
        run(schema, reader, reporter, request, &builder);
        return;
    }
    PsviRecorder recorder(*request.psvi, schema);
    ObserverPair both(builder, recorder);
    run(schema, reader, reporter, request, &both, &recorder);
}

} // namespace xsd::validation
