#include "present/origins.h"

#include "datatypes/datatype.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::present {

using namespace model;

namespace {

/// The type itself first. anyType is left out as a base, since its restrictions inherit nothing from it.
std::vector<Contribution> emptyChain(const ComplexType& type) {
    std::vector<Contribution> chain{{.type = &type}};
    for (const ComplexType* step = &type; step->base != nullptr;) {
        const auto* base = step->base->as<ComplexType>();
        if (base == nullptr || (base->base == nullptr && step->derivation != Derivation::Extension)) {
            break;
        }
        chain.push_back({.type = base});
        step = base;
    }
    return chain;
}

/// Gives the first of the parts that the base does not have.
template <class Part>
auto putInheritedFirst(std::vector<const Part*>& parts, const std::vector<const Part*>& ofBase) {
    // An extension starts with all that its base has, which is quick to see in a long chain.
    if (ofBase.size() <= parts.size() && std::equal(ofBase.begin(), ofBase.end(), parts.begin())) {
        return parts.begin() + static_cast<std::ptrdiff_t>(ofBase.size());
    }
    const std::unordered_set<const Part*> inherited(ofBase.begin(), ofBase.end());
    return std::stable_partition(parts.begin(), parts.end(),
                                 [&](const Part* part) { return inherited.contains(part); });
}

/// An inherited part is the same object as in the base, so it comes from the farthest base in an unbroken run of
/// types that have it.
template <class Part>
void distribute(std::vector<Contribution>& chain, std::vector<const Part*> ComplexType::* ofType,
                std::vector<const Part*> Contribution::* ofContribution) {
    std::vector<const Part*> remaining = chain.front().type->*ofType;
    for (std::size_t step = 0; step + 1 < chain.size(); ++step) {
        const auto own = putInheritedFirst(remaining, chain[step + 1].type->*ofType);
        (chain[step].*ofContribution).assign(own, remaining.end());
        remaining.erase(own, remaining.end());
    }
    chain.back().*ofContribution = std::move(remaining);
}

/// A restriction spells out all of its content, so content is inherited through extensions alone.
void distributeParticles(std::vector<Contribution>& chain) {
    for (Contribution& step : chain) {
        const bool builtIn = step.type->base == nullptr;
        step.particle = builtIn ? step.type->particle : step.type->ownParticle;
        if (step.type->derivation != Derivation::Extension) {
            break;
        }
    }
}

void distributeWildcard(std::vector<Contribution>& chain) {
    const Wildcard* wildcard = chain.front().type->attributeWildcard;
    std::size_t origin = 0;
    while (origin + 1 < chain.size() && chain[origin + 1].type->attributeWildcard == wildcard) {
        ++origin;
    }
    chain[origin].attributeWildcard = wildcard;
}

const TypeDefinition* originOf(const datatypes::Facet& facet, const SimpleType& type) {
    const TypeDefinition* origin = nullptr;
    for (const TypeDefinition* step = &type; step != nullptr; step = step->base) {
        const auto* simple = step->as<SimpleType>();
        if (simple != nullptr && simple->datatype.get() == facet.step) {
            origin = simple;
        }
    }
    // The simple content of a complex type has no name of its own, and is known by that type.
    if (origin != nullptr && origin->parent != nullptr && origin->parent->kind == Kind::ComplexType) {
        return origin->parent->as<ComplexType>();
    }
    return origin;
}

} // namespace

std::vector<Contribution> contributions(const ComplexType& type) {
    std::vector<Contribution> chain = emptyChain(type);
    distribute(chain, &ComplexType::attributeUses, &Contribution::attributeUses);
    distribute(chain, &ComplexType::assertions, &Contribution::assertions);
    distributeParticles(chain);
    distributeWildcard(chain);
    std::erase_if(chain, [](const Contribution& step) { return step.empty(); });
    std::reverse(chain.begin(), chain.end());
    return chain;
}

std::vector<FacetGroup> effectiveFacets(const SimpleType& type) {
    std::vector<FacetGroup> groups;
    const datatypes::Facet* previous = nullptr;
    for (const datatypes::Facet* facet : type.datatype->effectiveFacets()) {
        if (previous == nullptr || previous->kind != facet->kind || previous->step != facet->step) {
            groups.push_back({datatypes::facetName(facet->kind), {}, facet->fixed, originOf(*facet, type)});
        }
        groups.back().values.push_back(facet->text);
        previous = facet;
    }
    return groups;
}

} // namespace xsd::present
