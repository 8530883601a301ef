#pragma once

#include "validate/compiled_schema.h"
#include "validate/instance.h"
#include "validate/plans.h"

namespace xsd::validation {

/// What an element's place in its parent says about how it is to be assessed.
struct Placement {
    const model::ElementDeclaration* declaration = nullptr;
    /// For an element without a declaration: the type that the caller stipulated, or the locally declared one.
    const model::TypeDefinition* type = nullptr;
    /// The wildcard that admitted it.
    const model::Wildcard* wildcard = nullptr;
    /// In XSD 1.1, the declaration of its name elsewhere in the parent's type, if a wildcard admitted it.
    const model::ElementDeclaration* locallyDeclared = nullptr;
    /// The alternative of the declaration that applies, if any.
    const model::TypeAlternative* alternative = nullptr;
    bool root = false;
    bool skipped = false;
    /// It is the root, but needs no declaration.
    bool lax = false;
};

/// How an element is assessed.
struct Governance {
    /// Null if no declaration governs it.
    const ElementPlan* element = nullptr;
    /// Null if it is skipped; anyType if it is laxly assessed.
    const TypePlan* type = nullptr;
    bool lax = false;
    bool nilled = false;
    /// A fault has been reported that leaves in doubt what the element should hold. What the type knows is still
    /// checked, but nothing is reported as missing or not allowed.
    bool lenient = false;
};

/// Places a child of an element of type `parent` that a wildcard has admitted.
Placement placeByWildcard(const CompiledSchema& schema, const TypePlan& parent, const content::Term& term,
                          const Name* name);

/// Chooses the governing type, and checks all that the start tag alone decides about the declaration and the type.
Governance govern(const CompiledSchema& schema, Instance& instance, const xml::Token& tag, const Placement& placement);

} // namespace xsd::validation
