#pragma once

#include "content/content_model.h"
#include "model/components.h"
#include "validate/identity_plan.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace xsd::validation {

/// How to check the text of an element or attribute.
struct ValuePlan {
    ValuePlan() = default;
    explicit ValuePlan(const model::SimpleType& simpleType);

    const model::SimpleType* type = nullptr;
    const datatypes::Datatype* datatype = nullptr;
    /// A value may hold IDs or IDREFs.
    bool hasIds = false;
    /// Even a default value has to be checked in the document: it may hold IDs, IDREFs or ENTITYs.
    bool dependsOnDocument = false;
};

struct AttributePlan {
    explicit AttributePlan(const model::AttributeUse& attributeUse);
    /// For an attribute that a wildcard admits.
    explicit AttributePlan(const model::AttributeDeclaration& attribute);

    const Name* name = nullptr;
    /// Null if a wildcard admits the attribute.
    const model::AttributeUse* use = nullptr;
    const model::AttributeDeclaration* declaration = nullptr;
    const model::ValueConstraint* valueConstraint = nullptr;
    /// The value constraint again, if it is fixed.
    const model::ValueConstraint* fixed = nullptr;
    ValuePlan value;
    bool required = false;
    bool inheritable = false;
};

/// What an element may hold.
enum class Content : std::uint8_t {
    Empty,
    Simple,
    ElementOnly,
    Mixed,
    /// These two belong to elements, never to types.
    Nilled,
    Skipped,
};

/// A simple or complex type, as the type of an element.
struct TypePlan {
    /// `contentModel` is null unless the type has element-only or mixed content.
    TypePlan(const model::TypeDefinition& type, const content::ContentModel* contentModel);

    const AttributePlan* findAttribute(const Name* name) const {
        const auto found = std::ranges::lower_bound(attributes, name, {}, &AttributePlan::name);
        return found != attributes.end() && found->name == name ? &*found : nullptr;
    }

    const model::TypeDefinition* definition = nullptr;
    /// Null for a simple type.
    const model::ComplexType* complexType = nullptr;
    Content content = Content::Simple;
    bool abstract = false;
    /// The type, or one of its bases, was built from faulty input and may lack some of what its author meant.
    bool broken = false;
    const content::ContentModel* model = nullptr;
    /// For simple content.
    ValuePlan value;

    /// Sorted by the address of the name.
    std::vector<AttributePlan> attributes;
    std::size_t requiredAttributes = 0;
    /// The optional attributes that have a default or fixed value, in schema order.
    std::vector<AttributePlan> defaultedAttributes;
    bool defaultsDependOnDocument = false;
    bool hasAssertions = false;
    /// One of its attributes, or one that its wildcard admits, may be inheritable.
    bool passesOnAttributes = false;
};

struct ElementPlan {
    ElementPlan(const model::ElementDeclaration& element, const TypePlan& declaredType);

    const model::ElementDeclaration* declaration = nullptr;
    const TypePlan* type = nullptr;
    const model::ValueConstraint* valueConstraint = nullptr;
    /// Null if the declaration has no identity constraints.
    std::unique_ptr<const IdentityPlan> identity;
    /// Neither the declaration nor its type is abstract or broken, and there are no type alternatives.
    bool ordinary = true;
};

} // namespace xsd::validation
