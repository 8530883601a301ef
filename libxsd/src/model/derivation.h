#pragma once

#include "model/components.h"

namespace xsd::model {

/// Type Derivation OK (cos-ct-derived-ok, cos-st-derived-ok): whether `derived` is `base`, or comes from it by steps
/// none of whose methods is in `excluded`. A member of a union counts as derived from the union.
bool isValidlyDerived(const TypeDefinition& derived, const TypeDefinition& base, DerivationSet excluded = {});

/// What `block` forbids on a complex type; nothing for a simple type.
DerivationSet prohibitedSubstitutions(const TypeDefinition& type);

/// The type that governs an element's text: the type itself, its simple content, or null.
const SimpleType* simpleTypeOf(const TypeDefinition& type);

/// Particle Emptiable (cos-group-emptiable).
bool isEmptiable(const Particle& particle);

/// Whether two declarations choose their types by the same tests, or both have no alternatives.
bool haveEquivalentTypeTables(const ElementDeclaration& a, const ElementDeclaration& b);

} // namespace xsd::model
