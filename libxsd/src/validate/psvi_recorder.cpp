#include "validate/psvi_recorder.h"

#include "support/assertion.h"
#include "validate/alternatives.h"
#include "validate/attributes.h"

#include <algorithm>
#include <utility>

namespace xsd::validation {
namespace {

RareDetails& rareOf(ItemDetails& details) {
    if (details.rare == nullptr) {
        details.rare = std::make_unique<RareDetails>();
    }
    return *details.rare;
}

template <class Item, class Value>
void addOnce(std::vector<Item>& items, const Value& value) {
    if (std::ranges::find(items, value) == items.end()) {
        items.emplace_back(value);
    }
}

Validity validUnless(bool faulty) {
    return faulty ? Validity::Invalid : Validity::Valid;
}

MatchInformation matchOf(const model::Wildcard& wildcard) {
    switch (wildcard.processContents) {
    case model::ProcessContents::Skip:
        return MatchInformation::Skip;
    case model::ProcessContents::Lax:
        return MatchInformation::Lax;
    case model::ProcessContents::Strict:
        break;
    }
    return MatchInformation::Strict;
}

/// The wildcard that an item is attributed to; null if there is none.
const model::Wildcard* wildcardOf(const ItemDetails& details) {
    if (details.attribution == nullptr) {
        return nullptr;
    }
    const auto* particle = details.attribution->as<model::Particle>();
    return (particle != nullptr ? particle->term : details.attribution)->as<model::Wildcard>();
}

bool isAttributedTo(model::ProcessContents processContents, const ItemDetails& details) {
    const model::Wildcard* wildcard = wildcardOf(details);
    return wildcard != nullptr && wildcard->processContents == processContents;
}

// Assessment Outcome (Element), clauses 1.1.2 and 1.1.3.
bool invalidatesParent(const PsviItem& item, const ItemDetails& details) {
    return item.validity == Validity::Invalid ||
           (item.validity == Validity::NotKnown && isAttributedTo(model::ProcessContents::Strict, details));
}

/// Whether the rule is one of Element Locally Valid (Element) that does not go through the type.
bool isRuleOfDeclaration(std::string_view code) {
    return code.starts_with("cvc-elt.") || code.starts_with("cvc-id.") ||
           code.starts_with("cvc-identity-constraint.") || code.starts_with("cvc-assess-elt.");
}

bool isInheritable(const model::Component& declaration, const ItemDetails& attribute) {
    if (attribute.match == MatchInformation::Attribute) {
        return attribute.attribution->as<model::AttributeUse>()->inheritable;
    }
    return declaration.as<model::AttributeDeclaration>()->inheritable;
}

bool isPrefixedName(const datatypes::Value& value) {
    return std::holds_alternative<datatypes::QName>(value.data());
}

} // namespace

PsviRecorder::PsviRecorder(Psvi& psvi, const CompiledSchema& schema)
    : psvi_(psvi),
      schema_(schema),
      details_(*(psvi.details_ = std::make_shared<PsviDetails>())),
      nodeTables_(details_.nodeTables) {
    details_.schema = &schema.components();
}

void PsviRecorder::startElement(const xml::Token& tag, const model::TypeDefinition* /*type*/) {
    const auto index = static_cast<std::uint32_t>(details_.items.size());
    ItemDetails& details = details_.items.emplace_back();
    if (!open_.empty()) {
        OpenItem& parent = open_.back();
        attributeToParticle(parent, *tag.name, details);
        if (parent.governance.type != nullptr && !isAttributedTo(model::ProcessContents::Skip, details)) {
            details.inherited = parent.passedOn;
        }
    }
    OpenItem& element =
        open_.emplace_back(OpenItem{.index = index, .governance = next_, .passedOn = details.inherited});
    if (next_.type != nullptr && next_.type->model != nullptr) {
        element.state = next_.type->model->start();
    }
    blameForPendingCodes(element);
    nodeTables_.startElement(index);
}

// Match Information, for elements. The assessor's own reading is no use here, since it guesses at what was meant.
void PsviRecorder::attributeToParticle(OpenItem& parent, const xml::QualifiedName& name, ItemDetails& child) const {
    const TypePlan* type = parent.governance.type;
    const content::Term* term = nullptr;
    if (type != nullptr && type->model != nullptr && !parent.governance.nilled) {
        const Name* known = schema_.components().names.find(name.namespaceUri, name.local);
        term = type->model->step(parent.state, known, name.namespaceUri);
    }
    if (term == nullptr) {
        parent.hasUnexpectedItem = true;
    } else if (term->particle == nullptr) {
        child.attribution = term->wildcard;
        child.match = MatchInformation::Open;
    } else {
        child.attribution = term->particle;
        child.match = term->wildcard != nullptr ? matchOf(*term->wildcard) : MatchInformation::Element;
    }
}

void PsviRecorder::typeChosen(const TypeSelector& selector) {
    details_.items[open_.back().index].alternative = selector.chosen();
}

void PsviRecorder::attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    const xml::QualifiedName& name = *attribute.name;
    OpenItem& owner = open_.back();
    ItemDetails& details = details_.items.emplace_back();
    attributeToUse(owner, schema_.components().names.find(name.namespaceUri, name.local), name.namespaceUri, details);
    if (!isXsiAttribute(name)) {
        owner.hasUnexpectedItem = owner.hasUnexpectedItem || details.match == MatchInformation::None;
    } else if (details.match != MatchInformation::Attribute) {
        // Every element may have these, so no wildcard has a say in them.
        details = {};
    }
    if (outcome.faulty && name.is(uri::xsi, "type")) {
        owner.hasFailedXsiType = true;
    }
    concludeAttribute(outcome);
}

void PsviRecorder::defaultedAttribute(const Name& name, const ItemOutcome& outcome) {
    attributeToUse(open_.back(), &name, name.namespaceUri, details_.items.emplace_back());
    concludeAttribute(outcome);
}

// Match Information, for attributes.
void PsviRecorder::attributeToUse(const OpenItem& owner, const Name* name, std::string_view namespaceUri,
                                  ItemDetails& attribute) {
    const TypePlan* type = owner.governance.type;
    if (type == nullptr || type->complexType == nullptr) {
        return;
    }
    const model::Wildcard* wildcard = type->complexType->attributeWildcard;
    if (const AttributePlan* plan = type->findAttribute(name)) {
        attribute.attribution = plan->use;
        attribute.match = MatchInformation::Attribute;
    } else if (wildcard != nullptr && wildcard->allows(name, namespaceUri)) {
        attribute.attribution = wildcard;
        attribute.match = matchOf(*wildcard);
    }
}

// Validation Failure (Attribute), and what it means for the owner.
void PsviRecorder::concludeAttribute(const ItemOutcome& outcome) {
    OpenItem& owner = open_.back();
    ItemDetails& details = details_.items.back();
    if (!pendingCodes_.empty()) {
        rareOf(details).errorCodes = std::exchange(pendingCodes_, {});
    }
    keepValue(details, outcome);
    if (invalidatesParent(psvi_.items_.back(), details)) {
        owner.hasInvalidDescendant = true;
        // Element Locally Valid (Complex Type), clause 2.1.
        owner.breaksType = owner.breaksType || details.match == MatchInformation::Attribute;
    }
    if (outcome.declaration != nullptr && isInheritable(*outcome.declaration, details)) {
        passOn(static_cast<std::uint32_t>(details_.items.size() - 1));
    }
}

// Inherited Attributes: the nearest of each name hides the others.
void PsviRecorder::passOn(std::uint32_t attribute) {
    OpenItem& owner = open_.back();
    std::vector<std::vector<std::uint32_t>>& lists = details_.inheritedAttributes;
    if (owner.passedOn == details_.items[owner.index].inherited) {
        lists.push_back(lists[owner.passedOn]);
        owner.passedOn = static_cast<std::uint32_t>(lists.size() - 1);
    }
    const Name* name = psvi_.items_[attribute].declaration->name;
    std::vector<std::uint32_t>& list = lists[owner.passedOn];
    std::erase_if(list, [&](std::uint32_t outer) { return psvi_.items_[outer].declaration->name == name; });
    list.push_back(attribute);
}

void PsviRecorder::leaf(const xml::Token& token) {
    OpenItem& element = open_.back();
    if (token.event != xml::Event::Text || element.governance.type == nullptr) {
        return;
    }
    const Content content = element.governance.type->content;
    if (content == Content::Empty || (content == Content::ElementOnly && !token.whitespace)) {
        element.hasStrayText = true;
    }
}

void PsviRecorder::endElement(const xml::Token& tag, const ItemOutcome& outcome) {
    OpenItem& element = open_.back();
    ItemDetails& details = details_.items[element.index];
    blameForPendingCodes(element);
    keepValue(details, outcome);
    conclude(element, outcome);
    details.scopes = nodeTables_.endElement(eligibleConstraints(element));
    const bool isFaulty = invalidatesParent(psvi_.items_[element.index], details);
    const bool isBroken = tag.repaired || element.holdsBrokenMarkup;
    open_.pop_back();
    if (!open_.empty()) {
        OpenItem& parent = open_.back();
        parent.holdsBrokenMarkup = parent.holdsBrokenMarkup || isBroken;
        parent.hasInvalidDescendant = parent.hasInvalidDescendant || isFaulty || isBroken;
    }
}

// Assessment Outcome (Element), Validation Failure (Element), and the validities of Element Validated by Type.
void PsviRecorder::conclude(const OpenItem& element, const ItemOutcome& outcome) {
    PsviItem& item = psvi_.items_[element.index];
    ItemDetails& details = details_.items[element.index];
    if (element.governance.lax) {
        details.fallback = TypeFallback::Lax;
    }
    if (item.type == nullptr) {
        return;
    }
    const bool isLocallyInvalid = element.breaksDeclaration || element.breaksType;
    item.validity = validUnless(isLocallyInvalid || element.hasInvalidDescendant);
    details.localTypeValidity = validUnless(element.breaksType);
    details.descendantValidity = validUnless(element.hasInvalidDescendant);
    if (item.declaration != nullptr) {
        details.localElementValidity = validUnless(isLocallyInvalid);
        const bool hasTypeTable = !item.declaration->as<model::ElementDeclaration>()->alternatives.empty();
        if (element.hasFailedXsiType) {
            details.fallback = hasTypeTable ? TypeFallback::Selected : TypeFallback::Declared;
        }
    }
    details.subsequenceValid = element.breaksType && element.hasUnexpectedItem && contentFits(element, outcome);
}

// Element Locally Valid (Complex Type), clause 1, for the children that match something.
bool PsviRecorder::contentFits(const OpenItem& element, const ItemOutcome& outcome) {
    const TypePlan* type = element.governance.type;
    if (type == nullptr || type->complexType == nullptr || element.hasStrayText) {
        return false;
    }
    if (element.governance.nilled || type->content == Content::Empty) {
        return true;
    }
    return type->model != nullptr ? type->model->isFinal(element.state) : outcome.value != nullptr;
}

std::vector<const model::IdentityConstraint*> PsviRecorder::eligibleConstraints(const OpenItem& element) const {
    std::vector<const model::IdentityConstraint*> eligible;
    const ElementPlan* plan = element.governance.element;
    if (plan == nullptr || plan->identity == nullptr) {
        return eligible;
    }
    for (const IdentityPlan::Constraint& constraint : plan->identity->constraints) {
        if (constraint.definition->category != model::IdentityConstraint::Category::KeyRef) {
            eligible.push_back(constraint.definition);
        }
    }
    if (const RareDetails* rare = details_.items[element.index].rare.get()) {
        for (const model::IdentityConstraint* failed : rare->failedConstraints) {
            std::erase(eligible, failed);
        }
    }
    return eligible;
}

void PsviRecorder::keepValue(ItemDetails& details, const ItemOutcome& outcome) {
    if (outcome.value != nullptr) {
        // A facet that failed on the way to a valid value belongs to a member of a union that was passed over.
        std::erase_if(pendingFacets_, [](const TestedAssertion& facet) { return !facet.holds; });
        if (outcome.value->value.isList() || isPrefixedName(outcome.value->value)) {
            rareOf(details).value = *outcome.value;
        }
    }
    if (!pendingFacets_.empty()) {
        rareOf(details).facets = std::exchange(pendingFacets_, {});
    }
}

void PsviRecorder::brokeRule(std::string_view code) {
    const bool isAboutContent =
        code.starts_with("cvc-complex-type.") || code == "cvc-type.3.1.1" || code == "cvc-type.3.1.2";
    if (code.starts_with("cvc-identity-constraint.")) {
        addOnce(identityCodes_, code);
    } else if (code.starts_with("cvc-id.") && !open_.empty()) {
        blame(open_.front(), code);
    } else if (isAboutContent && !open_.empty()) {
        blame(open_.back(), code);
    } else {
        addOnce(pendingCodes_, code);
    }
}

void PsviRecorder::foundFault() {
    // What is wrong with the content of a nilled element is a matter of its declaration.
    if (!open_.empty() && open_.back().governance.nilled) {
        open_.back().breaksDeclaration = true;
    } else if (!open_.empty()) {
        open_.back().breaksType = true;
    }
}

void PsviRecorder::blame(OpenItem& element, std::string_view code) {
    addOnce(rareOf(details_.items[element.index]).errorCodes, code);
    element.breaksDeclaration = element.breaksDeclaration || isRuleOfDeclaration(code);
    element.breaksType = element.breaksType || !isRuleOfDeclaration(code);
    element.hasFailedXsiType = element.hasFailedXsiType || code.starts_with("cvc-elt.4.");
}

void PsviRecorder::blameForPendingCodes(OpenItem& element) {
    for (const std::string& code : pendingCodes_) {
        blame(element, code);
    }
    pendingCodes_.clear();
}

void PsviRecorder::testedAssertion(const model::Assertion& assertion, bool holds) {
    rareOf(details_.items[open_.back().index]).assertions.push_back({&assertion, holds});
}

/// A facet may be tested several times for one item: for each item of a list, and again to explain a fault.
void PsviRecorder::testedFacet(const model::Assertion& facet, bool holds) {
    const auto known = std::ranges::find(pendingFacets_, &facet, &TestedAssertion::assertion);
    if (known == pendingFacets_.end()) {
        pendingFacets_.push_back({&facet, holds});
    } else {
        known->holds = known->holds && holds;
    }
}

void PsviRecorder::failedConstraint(std::size_t depth, const model::IdentityConstraint& definition) {
    XSD_ASSERT(depth >= 1 && depth <= open_.size(), return);
    OpenItem& scope = open_[depth - 1];
    scope.breaksDeclaration = true;
    addOnce(rareOf(details_.items[scope.index]).failedConstraints, &definition);
    for (const std::string& code : identityCodes_) {
        blame(scope, code);
    }
    identityCodes_.clear();
}

void PsviRecorder::foundKey(std::size_t depth, const model::IdentityConstraint& definition, std::string_view key,
                            std::vector<std::uint32_t> fields) {
    if (definition.category != model::IdentityConstraint::Category::KeyRef) {
        nodeTables_.add(depth, definition, key, {open_.back().index, std::move(fields)});
    }
}

} // namespace xsd::validation
