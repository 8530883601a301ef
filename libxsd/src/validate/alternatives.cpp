#include "validate/alternatives.h"

#include "model/describe.h"
#include "support/assertion.h"
#include "support/text.h"
#include "validate/node_builder.h"
#include "xpath/expression.h"

namespace xsd::validation {

const model::TypeAlternative* TypeSelector::select(const model::ElementDeclaration& declaration) {
    Choice& choice = choiceCount_ < choices_.size() ? choices_[choiceCount_] : choices_.emplace_back();
    ++choiceCount_;
    choice.depth = instance_.reader().depth();
    choice.diagnosticsBefore = instance_.reporter().diagnostics().size();
    choice.declaration = &declaration;
    choice.chosen = nullptr;
    choice.element = &buildElement(choice.forest);
    const xpath::Item element(*choice.element);
    for (const model::TypeAlternative* alternative : declaration.alternatives) {
        const std::optional<model::Test>& test = alternative->test;
        try {
            if (!test || (test->compiled && test->compiled->holds(&element, {}, instance_.xpathContext()))) {
                choice.chosen = alternative;
                return alternative;
            }
        } catch (const xpath::Exhausted&) {
            instance_.reportExhausted(*test, instance_.reader().token().nameSpan);
            break;
        }
    }
    return nullptr;
}

Message TypeSelector::explainChoice() const {
    XSD_ASSERT(choiceCount_ > 0, return {});
    const Choice& choice = choices_[choiceCount_ - 1];
    const xpath::Item element(*choice.element);
    std::vector<Message> reasons;
    for (const model::TypeAlternative* alternative : choice.declaration->alternatives) {
        if (const std::optional<model::Test>& test = alternative->test; test && test->compiled) {
            const Message text = quote(collapsed(test->text));
            const Message outcome =
                alternative == choice.chosen ? message("%1 holds", text) : message("%1 fails", text);
            const Message values = test->compiled->explain(&element, {}, instance_.xpathContext());
            // The test that decided comes first, so that it is never among those left out.
            reasons.insert(alternative == choice.chosen ? reasons.begin() : reasons.end(),
                           values.empty() ? outcome : message("%1 (%2)", outcome, values));
        }
        if (alternative == choice.chosen) {
            break;
        }
    }
    const Message type = model::describe(*(choice.chosen != nullptr ? choice.chosen->type : choice.declaration->type));
    return reasons.empty() ? message("The only alternative gives %1", type)
                           : message("The alternatives give %1, since %2", type, allOf(std::move(reasons), 3));
}

void TypeSelector::closeChoice() {
    const Choice& choice = choices_[choiceCount_ - 1];
    Reporter& reporter = instance_.reporter();
    if (reporter.diagnostics().size() > choice.diagnosticsBefore) {
        reporter.relateSince(choice.diagnosticsBefore,
                             choice.chosen != nullptr ? choice.chosen->place : choice.declaration->place,
                             explainChoice());
    }
    --choiceCount_;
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
const xpath::Node& TypeSelector::buildElement(xpath::Forest& forest) {
    forest.clear();
    xpath::Node& element = addElementNode(forest, nullptr, instance_.reader(), true);
    for (const xml::Attribute& attribute : instance_.reader().token().attributes) {
        forest.add(xpath::NodeKind::Attribute, &element, nodeNameOf(*attribute.name), attribute.value);
    }
    for (auto nearest = inherited_.rbegin(); nearest != inherited_.rend(); ++nearest) {
        if (element.attribute(nearest->name.namespaceUri, nearest->name.local) == nullptr) {
            forest.add(xpath::NodeKind::Attribute, &element, nearest->name, nearest->value);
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
