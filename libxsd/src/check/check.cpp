#include "check/check.h"

#include "check/attribute_sets.h"
#include "check/content_models.h"
#include "check/declarations.h"
#include "check/derivations.h"

namespace xsd::check {
namespace {

void checkComponent(const model::Schema& schema, const model::Component& component, ContentModelChecker& contentModels,
                    Reporter& reporter) {
    if (const auto* element = component.as<model::ElementDeclaration>()) {
        checkElement(schema, *element, reporter);
    } else if (const auto* attribute = component.as<model::AttributeDeclaration>()) {
        checkAttribute(schema, *attribute, reporter);
    } else if (const auto* use = component.as<model::AttributeUse>()) {
        checkAttributeUse(schema, *use, reporter);
    } else if (const auto* group = component.as<model::AttributeGroup>()) {
        checkSingleId(schema, attributesOf(*group), reporter);
    } else if (const auto* type = component.as<model::ComplexType>()) {
        checkSingleId(schema, attributesOf(*type), reporter);
        checkDerivation(schema, *type, reporter);
        contentModels.check(*type);
    }
}

// src-redefine.6.2, src-redefine.7.2
void checkRedefinition(const model::Schema& schema, const model::Redefinition& redefinition,
                       ContentModelChecker& contentModels, Reporter& reporter) {
    const auto& [component, original, refersToOriginal] = redefinition;
    if (refersToOriginal || original == nullptr || original->broken || component->broken) {
        return;
    }
    if (const auto* group = component->as<model::GroupDefinition>()) {
        contentModels.checkRedefinition(*group, *original->as<model::GroupDefinition>());
    } else if (const auto* attributes = component->as<model::AttributeGroup>()) {
        checkAttributeRestriction(schema, attributesOf(*attributes),
                                  attributesOf(*original->as<model::AttributeGroup>()), reporter);
    }
}

} // namespace

void checkComponents(const model::Schema& schema, Reporter& reporter) {
    ContentModelChecker contentModels(schema, reporter);
    for (const auto& component : schema.components) {
        if (reporter.stopped()) {
            return;
        }
        if (component->document != nullptr && !component->broken) {
            checkComponent(schema, *component, contentModels, reporter);
        }
    }
    for (const model::Redefinition& redefinition : schema.redefinitions) {
        if (reporter.stopped()) {
            return;
        }
        checkRedefinition(schema, redefinition, contentModels, reporter);
    }
}

} // namespace xsd::check
