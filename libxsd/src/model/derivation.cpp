#include "model/derivation.h"

#include <algorithm>

namespace xsd::model {
namespace {

bool isOnBaseChain(const TypeDefinition& derived, const TypeDefinition& base, DerivationSet excluded) {
    for (const TypeDefinition* type = &derived; type != nullptr; type = type->base) {
        if (type == &base) {
            return true;
        }
        // To `block` and `final` on elements and complex types, every simple type is a restriction of its base.
        const Derivation method = type->kind == Kind::SimpleType ? Derivation::Restriction : type->derivation;
        if (excluded.contains(method)) {
            return false;
        }
    }
    return false;
}

} // namespace

bool isValidlyDerived(const TypeDefinition& derived, const TypeDefinition& base, DerivationSet excluded) {
    if (isOnBaseChain(derived, base, excluded)) {
        return true;
    }
    const auto* simpleBase = base.as<SimpleType>();
    return simpleBase != nullptr && simpleBase->admitsMembers && !excluded.contains(Derivation::Restriction) &&
           std::ranges::any_of(simpleBase->memberTypes,
                               [&](const SimpleType* member) { return isValidlyDerived(derived, *member, excluded); });
}

DerivationSet prohibitedSubstitutions(const TypeDefinition& type) {
    const auto* complex = type.as<ComplexType>();
    return complex != nullptr ? complex->block : DerivationSet();
}

const SimpleType* simpleTypeOf(const TypeDefinition& type) {
    const auto* complex = type.as<ComplexType>();
    return complex != nullptr ? complex->simpleType : type.as<SimpleType>();
}

bool isEmptiable(const Particle& particle) {
    const auto* group = particle.term->as<ModelGroup>();
    if (particle.minOccurs == 0 || group == nullptr) {
        return particle.minOccurs == 0;
    }
    const auto emptiable = [](const Particle* child) { return isEmptiable(*child); };
    // The specification gives a choice of nothing the effective minimum 0, although it matches nothing.
    return group->compositor == Compositor::Choice && !group->particles.empty()
               ? std::ranges::any_of(group->particles, emptiable)
               : std::ranges::all_of(group->particles, emptiable);
}

bool haveEquivalentTypeTables(const ElementDeclaration& a, const ElementDeclaration& b) {
    const auto areEquivalent = [](const TypeAlternative* x, const TypeAlternative* y) {
        return x->type == y->type && x->test.has_value() == y->test.has_value() &&
               (!x->test || x->test->text == y->test->text);
    };
    return std::ranges::equal(a.alternatives, b.alternatives, areEquivalent);
}

} // namespace xsd::model
