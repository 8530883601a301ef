#pragma once

#include "validate/path_trie.h"

#include <optional>
#include <vector>

namespace xsd::validation {

/// The identity constraints of one element declaration, ready for matching.
struct IdentityPlan {
    struct Constraint {
        const model::IdentityConstraint* definition = nullptr;
        /// Labelled with the position of the field.
        PathTrie fields;
        /// For a keyref whose key is on the same declaration, the key's position in `constraints`.
        std::optional<std::uint32_t> ownKey;
    };

    explicit IdentityPlan(const model::ElementDeclaration& declaration);

    /// Without the broken ones.
    std::vector<Constraint> constraints;
    /// Labelled with the position in `constraints`.
    PathTrie selectors;
    /// What the keyrefs refer to.
    std::vector<const model::IdentityConstraint*> referencedKeys;
};

} // namespace xsd::validation
