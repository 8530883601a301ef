#include "validate/plans.h"

#include "datatypes/datatype.h"

namespace xsd::validation {
namespace {

using datatypes::Builtin;

const model::ValueConstraint* ifFixed(const model::ValueConstraint* constraint) {
    return constraint != nullptr && constraint->fixed ? constraint : nullptr;
}

Content contentOf(const model::ComplexType& type) {
    switch (type.content) {
    case model::ComplexType::Content::Simple:
        return Content::Simple;
    case model::ComplexType::Content::ElementOnly:
        return Content::ElementOnly;
    case model::ComplexType::Content::Mixed:
        return Content::Mixed;
    case model::ComplexType::Content::Empty:
        break;
    }
    return Content::Empty;
}

bool isOrDerivesFromBroken(const model::TypeDefinition& type) {
    for (const model::TypeDefinition* step = &type; step != nullptr; step = step->base) {
        if (step->broken) {
            return true;
        }
    }
    return false;
}

bool hasBrokenTerm(const content::ContentModel& contentModel) {
    const content::ParticleTree& tree = contentModel.tree();
    for (content::NodeId id = 0; id < tree.size(); ++id) {
        if (tree[id].particle->broken || tree[id].particle->term->broken) {
            return true;
        }
    }
    return false;
}

} // namespace

ValuePlan::ValuePlan(const model::SimpleType& simpleType) : type(&simpleType), datatype(simpleType.datatype.get()) {
    hasIds = datatype->mayContain(Builtin::Id) || datatype->mayContain(Builtin::IdRef);
    dependsOnDocument = hasIds || datatype->mayContain(Builtin::Entity);
}

AttributePlan::AttributePlan(const model::AttributeDeclaration& attribute)
    : name(attribute.name),
      declaration(&attribute),
      valueConstraint(attribute.valueConstraint ? &*attribute.valueConstraint : nullptr),
      fixed(ifFixed(valueConstraint)),
      value(*attribute.type) {}

AttributePlan::AttributePlan(const model::AttributeUse& attributeUse) : AttributePlan(*attributeUse.declaration) {
    use = &attributeUse;
    required = attributeUse.required;
    inheritable = attributeUse.inheritable;
    valueConstraint = attributeUse.effectiveValueConstraint();
    if (ifFixed(valueConstraint) != nullptr) {
        fixed = valueConstraint;
    }
}

TypePlan::TypePlan(const model::TypeDefinition& type, const content::ContentModel* contentModel)
    : definition(&type), complexType(type.as<model::ComplexType>()), model(contentModel) {
    broken = isOrDerivesFromBroken(type) || (model != nullptr && hasBrokenTerm(*model));
    if (complexType == nullptr) {
        value = ValuePlan(*type.as<model::SimpleType>());
        return;
    }
    content = contentOf(*complexType);
    abstract = complexType->abstract;
    hasAssertions = !complexType->assertions.empty();
    passesOnAttributes = complexType->attributeWildcard != nullptr;
    if (content == Content::Simple) {
        value = ValuePlan(*complexType->simpleType);
    }
    for (const model::AttributeUse* use : complexType->attributeUses) {
        const AttributePlan attribute(*use);
        broken = broken || use->broken || use->declaration->broken;
        if (attribute.name == nullptr) {
            continue;
        }
        attributes.push_back(attribute);
        passesOnAttributes = passesOnAttributes || attribute.inheritable;
        requiredAttributes += attribute.required ? 1 : 0;
        if (!attribute.required && attribute.valueConstraint != nullptr && attribute.name->namespaceUri != uri::xsi) {
            defaultedAttributes.push_back(attribute);
            defaultsDependOnDocument = defaultsDependOnDocument || attribute.value.dependsOnDocument;
        }
    }
    std::ranges::stable_sort(attributes, {}, &AttributePlan::name);
}

ElementPlan::ElementPlan(const model::ElementDeclaration& element, const TypePlan& declaredType)
    : declaration(&element),
      type(&declaredType),
      valueConstraint(element.valueConstraint ? &*element.valueConstraint : nullptr),
      ordinary(!element.abstract && !element.broken && !declaredType.abstract && !declaredType.broken &&
               element.alternatives.empty()) {
    if (!element.identityConstraints.empty()) {
        identity = std::make_unique<IdentityPlan>(element);
    }
}

} // namespace xsd::validation
