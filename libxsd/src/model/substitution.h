#pragma once

#include "model/components.h"

#include <optional>

namespace xsd::model {

/// A `block` that forbids a substitution.
struct Blocking {
    /// The element declaration or complex type that says so.
    const Component* by = nullptr;
    Derivation method = Derivation::Substitution;
};

/// Substitution Group OK (cos-equiv-derived-ok-rec): what keeps a transitive member from standing in for its head.
std::optional<Blocking> findBlocking(const ElementDeclaration& member, const ElementDeclaration& head);

} // namespace xsd::model
