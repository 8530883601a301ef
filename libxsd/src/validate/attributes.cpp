#include "validate/attributes.h"

#include "model/derivation.h"
#include "model/dialect_rules.h"
#include "validate/attribute_errors.h"

namespace xsd::validation {
namespace {

bool isId(const model::AttributeDeclaration& declaration) {
    return declaration.type->datatype->isAtomic(datatypes::Builtin::Id);
}

/// The locally declared type: the use of that name in the type or its nearest base that has one.
const model::AttributeUse* findUseInBases(const model::ComplexType& type, const Name* name) {
    for (const auto* step = &type; step != nullptr && step->base != nullptr;
         step = step->base->as<model::ComplexType>()) {
        const auto use = std::ranges::find(step->attributeUses, name, &model::AttributeUse::name);
        if (use != step->attributeUses.end()) {
            return *use;
        }
    }
    return nullptr;
}

} // namespace

bool isXsiAttribute(const xml::QualifiedName& name) {
    return name.namespaceUri == uri::xsi &&
           (name.local == "type" || name.local == "nil" || name.local == "schemaLocation" ||
            name.local == "noNamespaceSchemaLocation");
}

void AttributeChecker::checkSpecified(const AttributeOwner& owner) {
    const bool verdictSuffices = observer_ == nullptr && !identity_.selectsAnyAttribute();
    std::size_t required = 0;
    for (const xml::Attribute& attribute : owner.tag.attributes) {
        const Name* name = instance_.lookUp(*attribute.name);
        const AttributePlan* plan = owner.type.findAttribute(name);
        if (plan == nullptr) [[unlikely]] {
            checkUndeclared(owner, attribute, name);
            continue;
        }
        required += plan->required ? 1 : 0;
        if (!verdictSuffices || plan->fixed != nullptr || !values_.acceptsQuickly(plan->value, attribute.value)) {
            checkValue(owner, attribute, *plan);
        }
    }
    if (required != owner.type.requiredAttributes || !refused_.empty()) [[unlikely]] {
        if (owner.lenient || owner.tag.repaired) {
            instance_.noteFault();
        } else {
            reportWrongAttributes(instance_, owner.tag, owner.type, refused_);
        }
        refused_.clear();
    }
}

// Attribute Locally Valid (cvc-attribute).
void AttributeChecker::checkValue(const AttributeOwner& owner, const xml::Attribute& attribute,
                                  const AttributePlan& plan) {
    if (attribute.repaired) {
        passOver(attribute, plan.name, FieldNode::State::Invalid);
        return;
    }
    const ItemOutcome outcome = assess({.plan = plan.value,
                                        .text = attribute.value,
                                        .span = attribute.valueSpan,
                                        .name = attribute.name,
                                        .nameSpan = attribute.nameSpan,
                                        .declaration = plan.declaration,
                                        .fixed = plan.fixed,
                                        .idOwner = owner.serial},
                                       plan);
    if (observer_ != nullptr) {
        observer_->attribute(attribute, outcome);
    }
}

ItemOutcome AttributeChecker::assess(const ValueItem& item, const AttributePlan& plan) {
    bool valid = false;
    if (identity_.selectsAttribute(plan.name, plan.name->namespaceUri)) {
        const FieldNode node = values_.checkField(item);
        valid = node.state == FieldNode::State::Value;
        identity_.attributeValue(node);
    } else {
        valid = values_.check(item);
    }
    return {.declaration = plan.declaration,
            .type = plan.value.type,
            .value = valid && observer_ != nullptr ? values_.evaluate(item) : nullptr,
            .suppliedValue = item.supplied,
            .faulty = !valid};
}

// Element Locally Valid (Complex Type), clause 3.2.
void AttributeChecker::checkUndeclared(const AttributeOwner& owner, const xml::Attribute& attribute, const Name* name) {
    const model::ComplexType* type = owner.type.complexType;
    const model::Wildcard* wildcard = type != nullptr ? type->attributeWildcard : nullptr;
    if (isXsiAttribute(*attribute.name)) {
        if (const model::AttributeDeclaration* declaration = instance_.schema().attribute(name)) {
            checkValue(owner, attribute, AttributePlan(*declaration));
        }
    } else if (wildcard != nullptr && wildcard->allows(name, attribute.name->namespaceUri)) {
        checkWildcardMatch(owner, attribute, name);
    } else {
        refused_.push_back(&attribute);
        passOver(attribute, name, FieldNode::State::Invalid);
    }
}

// Item Valid (Wildcard) (cvc-wildcard), and Schema-Validity Assessment (cvc-assess-attr).
void AttributeChecker::checkWildcardMatch(const AttributeOwner& owner, const xml::Attribute& attribute,
                                          const Name* name) {
    const model::Wildcard& wildcard = *owner.type.complexType->attributeWildcard;
    if (wildcard.processContents == model::ProcessContents::Skip) {
        passOver(attribute, name, std::nullopt);
        return;
    }
    const model::AttributeDeclaration* declaration = instance_.schema().attribute(name);
    if (declaration == nullptr) {
        const bool strict = wildcard.processContents == model::ProcessContents::Strict;
        if (strict && !owner.lenient && !attribute.repaired) {
            reportUndeclaredAttribute(instance_, attribute, wildcard);
        }
        passOver(attribute, name, strict || owner.lenient ? FieldNode::State::Invalid : FieldNode::State::NotSimple);
        return;
    }
    if (instance_.isXsd11()) {
        checkLocallyDeclaredType(owner, attribute, *declaration);
    } else if (isId(*declaration) && !model::isOfDraft(wildcard)) {
        checkSingleId(owner, attribute);
    }
    checkValue(owner, attribute, AttributePlan(*declaration));
}

// Element Locally Valid (Complex Type), clause 5 of XSD 1.0.
void AttributeChecker::checkSingleId(const AttributeOwner& owner, const xml::Attribute& attribute) {
    const auto declared =
        std::ranges::find_if(owner.type.attributes, [](const AttributePlan& plan) { return isId(*plan.declaration); });
    if (declared != owner.type.attributes.end()) {
        reportSecondId(instance_, owner.tag, attribute, declared->declaration);
    } else if (ownerOfWildId_ == owner.serial) {
        reportSecondId(instance_, owner.tag, attribute, nullptr);
    }
    ownerOfWildId_ = owner.serial;
}

// Element Locally Valid (Complex Type), clause 5 of XSD 1.1.
void AttributeChecker::checkLocallyDeclaredType(const AttributeOwner& owner, const xml::Attribute& attribute,
                                                const model::AttributeDeclaration& declaration) {
    const model::AttributeUse* use = findUseInBases(*owner.type.complexType, declaration.name);
    if (use != nullptr && !model::isValidlyDerived(*declaration.type, *use->declaration->type)) {
        reportInconsistentAttribute(instance_, attribute, declaration, *use->declaration);
    }
}

/// For an attribute that is not assessed. A field does not see it at all if `asField` is empty.
void AttributeChecker::passOver(const xml::Attribute& attribute, const Name* name,
                                std::optional<FieldNode::State> asField) {
    if (asField && identity_.selectsAttribute(name, attribute.name->namespaceUri)) {
        identity_.attributeValue({.state = *asField, .span = attribute.nameSpan});
    }
    if (observer_ != nullptr) {
        observer_->attribute(attribute, {});
    }
}

// Attribute Default Value.
void AttributeChecker::supplyDefaults(const AttributeOwner& owner) {
    for (const AttributePlan& plan : owner.type.defaultedAttributes) {
        const bool specified = std::ranges::any_of(owner.tag.attributes, [&](const xml::Attribute& attribute) {
            return instance_.lookUp(*attribute.name) == plan.name;
        });
        if (specified) {
            continue;
        }
        const ItemOutcome outcome = assess({.plan = plan.value,
                                            .text = plan.valueConstraint->lexicalForm,
                                            .nameSpan = owner.tag.nameSpan,
                                            .declaration = plan.declaration,
                                            .supplied = plan.valueConstraint,
                                            .idOwner = owner.serial},
                                           plan);
        if (observer_ != nullptr) {
            observer_->defaultedAttribute(*plan.name, outcome);
        }
    }
}

} // namespace xsd::validation
