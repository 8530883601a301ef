#pragma once

#include "datatypes/datatype.h"
#include "model/schema.h"
#include "validate/node_tables.h"
#include "xsd/psvi.h"

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd::validation {

struct TestedAssertion {
    const model::Assertion* assertion = nullptr;
    bool holds = false;
};

/// What few items have.
struct RareDetails {
    std::vector<std::string> errorCodes;
    std::vector<const model::IdentityConstraint*> failedConstraints;
    /// Those of its complex type that could be decided, and the facets of its simple type.
    std::vector<TestedAssertion> assertions;
    std::vector<TestedAssertion> facets;
    /// Kept only if the normalised text and the type do not tell it: for lists, and for names with their namespaces.
    std::optional<datatypes::TypedValue> value;
};

/// What the specification says of an item, besides its PsviItem.
struct ItemDetails {
    /// A Particle, an AttributeUse, or the Wildcard of attributes or of open content; null if it matches none.
    const model::Component* attribution = nullptr;
    /// Null also where the default is the declared type.
    const model::TypeAlternative* alternative = nullptr;
    /// Null for most items.
    std::unique_ptr<RareDetails> rare;
    NodeTables::Range scopes;
    /// An index into PsviDetails::inheritedAttributes.
    std::uint32_t inherited = 0;
    MatchInformation match = MatchInformation::None;
    TypeFallback fallback = TypeFallback::None;
    Validity localElementValidity = Validity::NotKnown;
    Validity localTypeValidity = Validity::NotKnown;
    Validity descendantValidity = Validity::NotKnown;
    bool subsequenceValid = false;
};

/// The part of a PSVI that only the public interface shows.
struct PsviDetails {
    const model::Schema* schema = nullptr;
    /// One for each of Psvi::items().
    std::deque<ItemDetails> items;
    /// The lists that elements share, as indices of items. The first is empty.
    std::vector<std::vector<std::uint32_t>> inheritedAttributes{1};
    NodeTables nodeTables;
};

} // namespace xsd::validation
