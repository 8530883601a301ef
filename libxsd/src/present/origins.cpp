#include "present/origins.h"

#include "datatypes/datatype.h"

#include <algorithm>
#include <unordered_map>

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

/// An inherited part is the same object as in the base, so it comes from the farthest base in an unbroken run of
/// types that have it.
template <class Part>
void distribute(std::vector<Contribution>& chain, std::vector<const Part*> ComplexType::* ofType,
                std::vector<const Part*> Contribution::* ofContribution) {
    std::unordered_map<const Part*, std::size_t> origins;
    for (const Part* part : chain.front().type->*ofType) {
        origins[part] = 0;
    }
    for (std::size_t step = 1; step < chain.size(); ++step) {
        for (const Part* part : chain[step].type->*ofType) {
            if (const auto found = origins.find(part); found != origins.end() && found->second == step - 1) {
                found->second = step;
            }
        }
    }
    for (const Part* part : chain.front().type->*ofType) {
        (chain[origins[part]].*ofContribution).push_back(part);
    }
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
