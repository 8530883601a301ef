#pragma once

#include "model/schema.h"
#include "support/reporter.h"

namespace xsd::check {

/// What a complex type and an attribute group have in common.
struct AttributeSet {
    const model::Component& owner;
    const std::vector<const model::AttributeUse*>& uses;
    const model::Wildcard* wildcard;
};

template <class Owner>
AttributeSet attributesOf(const Owner& owner) {
    return {owner, owner.attributeUses, owner.attributeWildcard};
}

/// In XSD 1.0, at most one attribute is an ID (ct-props-correct.5, ag-props-correct.3).
void checkSingleId(const model::Schema& schema, const AttributeSet& attributes, Reporter& reporter);

/// The clauses about attributes in Derivation Valid (Restriction, Complex) (derivation-ok-restriction.2 to 4).
void checkAttributeRestriction(const model::Schema& schema, const AttributeSet& derived, const AttributeSet& base,
                               Reporter& reporter);

} // namespace xsd::check
