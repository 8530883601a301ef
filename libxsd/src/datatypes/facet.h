#pragma once

#include "datatypes/builtin.h"
#include "datatypes/context.h"
#include "datatypes/value.h"
#include "support/place.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::regex {
class Pattern;
}

namespace xsd::datatypes {

class Datatype;

enum class FacetKind : std::uint8_t {
    Length,
    MinLength,
    MaxLength,
    Pattern,
    Enumeration,
    WhiteSpace,
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    TotalDigits,
    FractionDigits,
    ExplicitTimezone,
    Assertion,
};

inline constexpr std::size_t facetKindCount = static_cast<std::size_t>(FacetKind::Assertion) + 1;

/// From the weakest to the strongest.
enum class WhiteSpace : std::uint8_t { Preserve, Replace, Collapse };
enum class ExplicitTimezone : std::uint8_t { Optional, Required, Prohibited };

/// The local name of the facet's element.
std::string_view facetName(FacetKind kind);
std::optional<FacetKind> findFacet(std::string_view localName, Version version);
/// Whether one restriction may have several facets of the kind. These are also the kinds that cannot be fixed.
bool isRepeatable(FacetKind kind);
/// `primitive` matters for the atomic variety only.
bool isApplicable(FacetKind kind, Variety variety, Builtin primitive, Version version);

/// A facet as a schema writes it.
struct WrittenFacet {
    FacetKind kind = FacetKind::Pattern;
    /// The `value` attribute as XML gives it, with no further normalisation. For an assertion, its test.
    std::string value;
    bool fixed = false;
    /// The value, between its quotes.
    Place place;
    /// Resolves the prefixes and notations of an enumeration. It may be null, and is not kept.
    const Context* context = nullptr;
    std::shared_ptr<const Assertion> assertion;
};

/// A facet that was found sound.
struct Facet {
    FacetKind kind = FacetKind::Pattern;
    /// The value as written, normalised.
    std::string text;
    bool fixed = false;
    Place place;
    /// The step of derivation that gave the facet. Never null.
    const Datatype* step = nullptr;

    /// The value of an enumeration or a bound.
    Value value;
    /// A length or a number of digits, cut to the largest int64_t; or a WhiteSpace or ExplicitTimezone as a number.
    std::uint64_t count = 0;
    std::shared_ptr<const regex::Pattern> pattern;
    std::shared_ptr<const Assertion> assertion;
};

} // namespace xsd::datatypes
