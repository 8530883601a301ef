#include "validate/alternatives.h"

#include "validate/node_builder.h"
#include "xpath/expression.h"

namespace xsd::validation {

const model::TypeAlternative* TypeSelector::select(const model::ElementDeclaration& declaration) {
    const xpath::Item element(buildElement());
    for (const model::TypeAlternative* alternative : declaration.alternatives) {
        const std::optional<model::Test>& test = alternative->test;
        try {
            if (!test || (test->compiled && test->compiled->holds(&element, {}, instance_.xpathContext()))) {
                return alternative;
            }
        } catch (const xpath::Exhausted&) {
            instance_.reportExhausted(*test, instance_.reader().token().nameSpan);
            break;
        }
    }
    return nullptr;
}

// Inherited Attributes (sic-inheritedAttrs)
void TypeSelector::passOnAttributes(const TypePlan& type) {
    const xml::Reader& reader = instance_.reader();
    // Defaults come first, so that a value in the document hides its default.
    for (const AttributePlan& plan : type.defaultedAttributes) {
        if (plan.inheritable) {
            inherited_.push_back({reader.depth(), nodeNameOf(*plan.name, reader), plan.valueConstraint->lexicalForm});
        }
    }
    for (const xml::Attribute& attribute : reader.token().attributes) {
        if (isInheritable(attribute, type)) {
            inherited_.push_back({reader.depth(), nodeNameOf(*attribute.name), std::string(attribute.value)});
        }
    }
}

/// The element with its own and its inherited attributes, all untyped, and nothing else.
const xpath::Node& TypeSelector::buildElement() {
    forest_.clear();
    xpath::Node& element = addElementNode(forest_, nullptr, instance_.reader(), true);
    for (const xml::Attribute& attribute : instance_.reader().token().attributes) {
        forest_.add(xpath::NodeKind::Attribute, &element, nodeNameOf(*attribute.name), attribute.value);
    }
    for (auto nearest = inherited_.rbegin(); nearest != inherited_.rend(); ++nearest) {
        if (element.attribute(nearest->name.namespaceUri, nearest->name.local) == nullptr) {
            forest_.add(xpath::NodeKind::Attribute, &element, nearest->name, nearest->value);
        }
    }
    return element;
}

bool TypeSelector::isInheritable(const xml::Attribute& attribute, const TypePlan& type) const {
    const Name* name = instance_.lookUp(*attribute.name);
    if (const AttributePlan* use = type.findAttribute(name)) {
        return use->inheritable;
    }
    const model::Wildcard* wildcard = type.complexType->attributeWildcard;
    const model::AttributeDeclaration* declaration = instance_.schema().attribute(name);
    return wildcard != nullptr && wildcard->processContents != model::ProcessContents::Skip && declaration != nullptr &&
           declaration->inheritable;
}

} // namespace xsd::validation
