#include "assist/skeleton.h"

#include "api/loaded_schema.h"
#include "assist/editing.h"
#include "content/repair.h"
#include "validate/compiled_schema.h"

#include <algorithm>

namespace xsd::assist {
namespace {

class SkeletonBuilder {
public:
    SkeletonBuilder(const Schema& schema, const xml::Element* scope, Prefixes& prefixes)
        : schema_(schema), scope_(scope), prefixes_(prefixes) {}

    xml::Markup build(const model::ElementDeclaration& element, std::string_view defaultNamespace) {
        xml::Markup markup = tagOf(element, defaultNamespace);
        const auto* type = element.type->as<model::ComplexType>();
        if (type != nullptr && type->abstract) {
            markup.set(prefixes_.prefixFor(scope_, uri::xsi) + "type", {focusMark});
        }
        if (type != nullptr) {
            addRequiredAttributes(markup, *type);
        }
        if (type != nullptr && type->particle != nullptr && std::ranges::find(open_, &element) == open_.end()) {
            open_.push_back(&element);
            addChildren(markup, *type, defaultNamespace);
            open_.pop_back();
        }
        if (markup.children.empty() && (type == nullptr || type->content != model::ComplexType::Content::Empty)) {
            markup.text = startingValue(element.valueConstraint ? &*element.valueConstraint : nullptr);
        }
        return markup;
    }

private:
    static std::string startingValue(const model::ValueConstraint* constraint) {
        return constraint != nullptr && constraint->fixed ? constraint->lexicalForm : std::string{focusMark};
    }

    xml::Markup tagOf(const model::ElementDeclaration& element, std::string_view& defaultNamespace) {
        const Name& name = *element.name;
        xml::Markup markup{std::string(name.local)};
        if (name.namespaceUri == defaultNamespace) {
            return markup;
        }
        const bool isRoot = scope_ == nullptr && open_.empty();
        const xml::Attribute* form =
            isRoot && element.syntax ? element.syntax->document->root()->attribute("elementFormDefault") : nullptr;
        if (name.namespaceUri.empty() || (form != nullptr && form->value == "qualified")) {
            defaultNamespace = name.namespaceUri;
            return markup.set("xmlns", std::string(name.namespaceUri));
        }
        return {prefixes_.prefixFor(scope_, name.namespaceUri).append(name.local)};
    }

    void addRequiredAttributes(xml::Markup& markup, const model::ComplexType& type) {
        for (const model::AttributeUse* use : type.attributeUses) {
            if (use->required) {
                markup.set(prefixes_.prefixFor(scope_, use->name->namespaceUri).append(use->name->local),
                           startingValue(use->effectiveValueConstraint()));
            }
        }
    }

    void addChildren(xml::Markup& markup, const model::ComplexType& type, std::string_view defaultNamespace) {
        const content::ContentModel& model = modelOf(schema_, type);
        for (const content::Term& term :
             content::repairAtEnd(model, model.start(), budget_).value_or(content::Repair()).missing) {
            const auto candidates = elementsFor(schema_.loaded().components, term);
            if (term.element != nullptr && !candidates.empty() && budget_ > 0) {
                --budget_;
                markup.add(build(*candidates.front(), defaultNamespace));
            }
        }
    }

    const Schema& schema_;
    const xml::Element* scope_;
    Prefixes& prefixes_;
    std::vector<const model::ElementDeclaration*> open_;
    /// More elements than this are no help to someone who has to fill them in.
    std::size_t budget_ = 100;
};

} // namespace

xml::Markup skeletonOf(const Schema& schema, const model::ElementDeclaration& element, const xml::Element* scope,
                       Prefixes& prefixes) {
    return SkeletonBuilder(schema, scope, prefixes).build(element, defaultNamespaceAt(scope));
}

std::vector<const model::ElementDeclaration*> elementsFor(const model::Schema& schema, const content::Term& term) {
    std::vector<const model::ElementDeclaration*> elements;
    if (term.element != nullptr) {
        elements = term.element->substitutes;
        elements.insert(elements.begin(), term.element);
    }
    if (term.wildcard != nullptr) {
        for (const model::Component* global : schema.globals) {
            if (global->kind == model::Kind::Element &&
                term.wildcard->allows(global->name, global->name->namespaceUri)) {
                elements.push_back(global->as<model::ElementDeclaration>());
            }
        }
    }
    std::erase_if(elements,
                  [](const model::ElementDeclaration* each) { return each->abstract || each->name == nullptr; });
    return elements;
}

bool stepLeniently(const model::Schema& schema, const content::ContentModel& model, content::State& state,
                   const xml::Element& child) {
    const std::string_view namespaceUri = child.name->namespaceUri;
    const Name* name = schema.names.find(namespaceUri, child.name->local);
    if (model.step(state, name, namespaceUri) != nullptr) {
        return true;
    }
    if (auto repair = content::repairBefore(model, state, name, namespaceUri)) {
        state = std::move(repair->state);
        model.step(state, name, namespaceUri);
    }
    return false;
}

const content::ContentModel& modelOf(const Schema& schema, const model::ComplexType& type) {
    return schema.loaded().compiled->contentModels().of(type);
}

} // namespace xsd::assist
