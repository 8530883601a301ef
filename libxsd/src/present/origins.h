#pragma once

#include "model/components.h"

#include <string>
#include <string_view>
#include <vector>

/// Which step of a derivation gave a type each of its parts.
namespace xsd::present {

/// What one type in a chain of derivation gives to the type at the end of the chain.
struct Contribution {
    const model::ComplexType* type = nullptr;
    std::vector<const model::AttributeUse*> attributeUses;
    const model::Wildcard* attributeWildcard = nullptr;
    const model::Particle* particle = nullptr;
    std::vector<const model::Assertion*> assertions;

    bool empty() const {
        return attributeUses.empty() && attributeWildcard == nullptr && particle == nullptr && assertions.empty();
    }
};

/// From the farthest base to the type itself, without those that give nothing.
std::vector<Contribution> contributions(const model::ComplexType& type);

/// The facets of one kind that one step gave. There are several values for enumerations, patterns and assertions.
struct FacetGroup {
    /// The local name of the facet's element.
    std::string_view name;
    std::vector<std::string> values;
    bool fixed = false;
    const model::TypeDefinition* origin = nullptr;
};

std::vector<FacetGroup> effectiveFacets(const model::SimpleType& type);

} // namespace xsd::present
