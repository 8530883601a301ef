#include "model/substitution.h"

#include "model/derivation.h"

namespace xsd::model {
namespace {

/// The methods of the steps from `base` down to `derived`.
DerivationSet methodsBetween(const TypeDefinition& derived, const TypeDefinition& base) {
    DerivationSet methods;
    for (const TypeDefinition* type = &derived; type != nullptr && type != &base; type = type->base) {
        methods = methods | (type->kind == Kind::SimpleType ? Derivation::Restriction : type->derivation);
    }
    return methods;
}

std::optional<Blocking> blockingBy(const Component& component, DerivationSet blockedMethods) {
    for (const Derivation method : {Derivation::Substitution, Derivation::Extension, Derivation::Restriction}) {
        if (blockedMethods.contains(method)) {
            return Blocking{&component, method};
        }
    }
    return std::nullopt;
}

} // namespace

// cos-equiv-derived-ok-rec
std::optional<Blocking> findBlocking(const ElementDeclaration& member, const ElementDeclaration& head) {
    const DerivationSet methods = methodsBetween(*member.type, *head.type);
    std::optional<Blocking> blocking = blockingBy(head, head.block & (methods | Derivation::Substitution));
    for (const TypeDefinition* type = member.type; !blocking && type != head.type && type->base != nullptr;) {
        type = type->base;
        blocking = blockingBy(*type, prohibitedSubstitutions(*type) & methods);
    }
    return blocking;
}

} // namespace xsd::model
