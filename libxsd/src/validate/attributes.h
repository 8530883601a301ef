#pragma once

#include "validate/observer.h"
#include "validate/values.h"

namespace xsd::validation {

/// The element whose attributes are checked.
struct AttributeOwner {
    const xml::Token& tag;
    const TypePlan& type;
    std::size_t serial = 0;
    /// Because of a fault that has been reported, which attributes it should have is not known.
    bool lenient = false;
};

/// Element Locally Valid (Complex Type), clauses 3 to 5, and the same for simple types (cvc-type.3.1.1).
class AttributeChecker {
public:
    /// `observer` may be null.
    AttributeChecker(Instance& instance, ValueChecker& values, IdentityChecker& identity, Observer* observer)
        : instance_(instance), values_(values), identity_(identity), observer_(observer) {}

    void setObserver(Observer* observer) { observer_ = observer; }

    void check(const AttributeOwner& owner) {
        const TypePlan& type = owner.type;
        if (!owner.tag.attributes.empty() || type.requiredAttributes != 0) {
            checkSpecified(owner);
        }
        if (!type.defaultedAttributes.empty() &&
            (type.defaultsDependOnDocument || identity_.selectsAnyAttribute() || observer_ != nullptr)) {
            supplyDefaults(owner);
        }
    }

private:
    void checkSpecified(const AttributeOwner& owner);
    void checkValue(const AttributeOwner& owner, const xml::Attribute& attribute, const AttributePlan& plan);
    void checkUndeclared(const AttributeOwner& owner, const xml::Attribute& attribute, const Name* name);
    void checkWildcardMatch(const AttributeOwner& owner, const xml::Attribute& attribute, const Name* name);
    void checkSingleId(const AttributeOwner& owner, const xml::Attribute& attribute);
    void checkLocallyDeclaredType(const AttributeOwner& owner, const xml::Attribute& attribute,
                                  const model::AttributeDeclaration& declaration);
    void passOver(const xml::Attribute& attribute, const Name* name, std::optional<FieldNode::State> asField);
    void supplyDefaults(const AttributeOwner& owner);
    ItemOutcome assess(const ValueItem& item, const AttributePlan& plan);

    Instance& instance_;
    ValueChecker& values_;
    IdentityChecker& identity_;
    Observer* observer_;
    /// The attributes of the current element that its type does not allow.
    std::vector<const xml::Attribute*> refused_;
    /// The last element on which a wildcard admitted an ID.
    std::size_t ownerOfWildId_ = 0;
};

/// xsi:type, xsi:nil, xsi:schemaLocation and xsi:noNamespaceSchemaLocation, which every element may have.
bool isXsiAttribute(const xml::QualifiedName& name);

} // namespace xsd::validation
