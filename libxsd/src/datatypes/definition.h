#pragma once

#include "datatypes/datatype.h"
#include "datatypes/key_set.h"

#include <array>
#include <compare>
#include <limits>

namespace xsd::datatypes {

constexpr bool isLowerBound(FacetKind kind) {
    return kind == FacetKind::MinInclusive || kind == FacetKind::MinExclusive;
}

constexpr bool isBound(FacetKind kind) {
    return kind >= FacetKind::MinInclusive && kind <= FacetKind::MaxExclusive;
}

/// Whether a value keeps to a bound, given how it compares with the bound's value.
constexpr bool isWithin(FacetKind bound, std::partial_ordering order) {
    if (order == 0) {
        return bound == FacetKind::MinInclusive || bound == FacetKind::MaxInclusive;
    }
    return isLowerBound(bound) ? order > 0 : order < 0;
}

/// The facets of a whole chain of derivation, gathered so that a check never walks the chain.
/// They point into the steps that gave them.
struct EffectiveFacets {
    static constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max();

    /// For the kinds that are not repeatable.
    std::array<const Facet*, facetKindCount> byKind{};
    /// The alternatives of each step, from the base down.
    std::vector<std::span<const Facet>> patterns;
    std::vector<const Facet*> assertions;
    std::span<const Facet> enumerations;
    /// Their text for a textual type, and otherwise their keys. Null if there are none.
    std::shared_ptr<const KeySet> enumerationKeys;

    /// The latest bound on each side, which implies the earlier ones.
    const Facet* lower = nullptr;
    const Facet* upper = nullptr;
    /// Their values, for the decimal types.
    DecimalView lowerDecimal;
    DecimalView upperDecimal;
    std::uint64_t shortest = 0;
    std::uint64_t longest = unbounded;
    std::uint64_t totalDigits = unbounded;
    std::uint64_t fractionDigits = unbounded;
    WhiteSpace whiteSpace = WhiteSpace::Preserve;
    ExplicitTimezone explicitTimezone = ExplicitTimezone::Optional;

    const Facet* operator[](FacetKind kind) const { return byKind[static_cast<std::size_t>(kind)]; }
    bool limitsLength() const { return shortest > 0 || longest != unbounded; }
    bool allowsLength(std::uint64_t length) const { return length >= shortest && length <= longest; }
    bool allowsTimezone(bool present) const {
        return explicitTimezone != (present ? ExplicitTimezone::Prohibited : ExplicitTimezone::Required);
    }
    /// The first pattern of the first step that has none that matches, or null.
    const Facet* refusingPattern(std::string_view normalized) const;

    /// Lays the facets of one more step, sorted by kind, over those of its base.
    void overlay(std::span<const Facet> step, bool isTextualType);
};

/// All that a Datatype holds. Only this folder sees it.
struct Definition {
    Origin origin;
    Version version = Version::Xsd10;
    Variety variety = Variety::Absent;
    Builtin nearestBuiltin = Builtin::AnySimpleType;
    bool isBuiltin = false;
    /// Whether this is a list, or a union with one among its members at any depth.
    bool holdsList = false;
    /// Whether any step wrote an enumeration, even one that was left out as faulty.
    bool mentionsEnumeration = false;

    DatatypePtr base;
    DatatypePtr item;
    std::vector<DatatypePtr> members;
    /// The members to try, each once, with unions that have no facets replaced by their own.
    std::vector<const Datatype*> alternatives;

    /// Sorted by kind.
    std::vector<Facet> ownFacets;
    EffectiveFacets facets;

    /// Whether the values are their own normalised text.
    bool isTextual() const;
    /// For a union, whether any facet narrows what its members accept.
    bool restrictsMembers() const {
        return facets.enumerationKeys || !facets.patterns.empty() || !facets.assertions.empty();
    }
};

} // namespace xsd::datatypes
