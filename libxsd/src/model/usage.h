#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"

#include <vector>

namespace xsd::model {

/// The global components that nothing but themselves refers to, in document order. A member of a substitution group
/// counts as used, since it may stand wherever its head does.
std::vector<const Component*> unusedComponents(const Schema& schema);

/// A named type that xsi:type could name on an element.
struct TypeCandidate {
    const TypeDefinition* type = nullptr;
    /// Empty if it may stand there; otherwise why not.
    Message obstacle;
};

/// For a type that derives from the element's own.
TypeCandidate xsiTypeCandidate(const TypeDefinition& type, const ElementDeclaration& element);

/// The types that derive from the element's own, in document order. Built-in ones come last.
std::vector<TypeCandidate> xsiTypeCandidates(const Schema& schema, const ElementDeclaration& element);

/// The components whose names match best, as a user abbreviates them: "ppadr" finds "PartyPostalAddress".
std::vector<const Component*> findByFuzzyName(const Schema& schema, std::string_view text, std::size_t most);

} // namespace xsd::model
