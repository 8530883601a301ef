#include "datatypes/facet.h"

#include <array>

namespace xsd::datatypes {
namespace {

constexpr std::array<std::string_view, facetKindCount> names = {
    "length",       "minLength",    "maxLength",    "pattern",     "enumeration",    "whiteSpace",       "minInclusive",
    "minExclusive", "maxInclusive", "maxExclusive", "totalDigits", "fractionDigits", "explicitTimezone", "assertion",
};

bool existsIn(FacetKind kind, Version version) {
    return version == Version::Xsd11 || kind < FacetKind::ExplicitTimezone;
}

bool isOrdered(Builtin primitive) {
    return primitive >= Builtin::Decimal && primitive <= Builtin::GMonth;
}

bool appliesToPrimitive(FacetKind kind, Builtin primitive) {
    switch (kind) {
    case FacetKind::Length:
    case FacetKind::MinLength:
    case FacetKind::MaxLength:
        return !isOrdered(primitive) && primitive != Builtin::Boolean;
    case FacetKind::Enumeration:
        return primitive != Builtin::Boolean;
    case FacetKind::MinInclusive:
    case FacetKind::MinExclusive:
    case FacetKind::MaxInclusive:
    case FacetKind::MaxExclusive:
        return isOrdered(primitive);
    case FacetKind::TotalDigits:
    case FacetKind::FractionDigits:
        return primitive == Builtin::Decimal;
    case FacetKind::ExplicitTimezone:
        return isDateOrTime(primitive);
    default:
        return true;
    }
}

} // namespace

std::string_view facetName(FacetKind kind) {
    return names[static_cast<std::size_t>(kind)];
}

std::optional<FacetKind> findFacet(std::string_view localName, Version version) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto kind = static_cast<FacetKind>(i);
        if (names[i] == localName && existsIn(kind, version)) {
            return kind;
        }
    }
    return std::nullopt;
}

bool isRepeatable(FacetKind kind) {
    return kind == FacetKind::Pattern || kind == FacetKind::Enumeration || kind == FacetKind::Assertion;
}

bool isApplicable(FacetKind kind, Variety variety, Builtin primitive, Version version) {
    if (!existsIn(kind, version)) {
        return false;
    }
    switch (variety) {
    case Variety::Atomic:
        return primitive != Builtin::AnyAtomicType && appliesToPrimitive(kind, primitive);
    case Variety::List:
        return appliesToPrimitive(kind, Builtin::String);
    case Variety::Union:
        return isRepeatable(kind);
    default:
        return false;
    }
}

} // namespace xsd::datatypes
