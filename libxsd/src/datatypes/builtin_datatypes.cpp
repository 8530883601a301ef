#include "datatypes/datatype.h"

#include "datatypes/definition.h"
#include "datatypes/facet_reading.h"

namespace xsd::datatypes {
namespace {

struct Range {
    Builtin type;
    std::string_view least;
    std::string_view most;
};

constexpr Range ranges[] = {
    {Builtin::NonPositiveInteger, "", "0"},
    {Builtin::NegativeInteger, "", "-1"},
    {Builtin::Long, "-9223372036854775808", "9223372036854775807"},
    {Builtin::Int, "-2147483648", "2147483647"},
    {Builtin::Short, "-32768", "32767"},
    {Builtin::Byte, "-128", "127"},
    {Builtin::NonNegativeInteger, "0", ""},
    {Builtin::UnsignedLong, "", "18446744073709551615"},
    {Builtin::UnsignedInt, "", "4294967295"},
    {Builtin::UnsignedShort, "", "65535"},
    {Builtin::UnsignedByte, "", "255"},
    {Builtin::PositiveInteger, "1", ""},
};

void addBound(std::vector<Facet>& facets, FacetKind kind, std::string_view text, Builtin type) {
    if (!text.empty()) {
        facets.push_back({.kind = kind, .text = std::string(text), .value = Value(type, *Decimal::parse(text))});
    }
}

/// The patterns that the specification gives some built-in types are left out: their parsers do that work.
std::vector<Facet> ownFacetsOf(const BuiltinInfo& type) {
    switch (type.type) {
    case Builtin::String:
        return {whiteSpaceFacet(WhiteSpace::Preserve, false)};
    case Builtin::NormalizedString:
        return {whiteSpaceFacet(WhiteSpace::Replace, false)};
    case Builtin::Token:
        return {whiteSpaceFacet(WhiteSpace::Collapse, false)};
    case Builtin::Integer:
        return {{.kind = FacetKind::FractionDigits, .text = "0", .fixed = true}};
    case Builtin::DateTimeStamp:
        return {{.kind = FacetKind::ExplicitTimezone,
                 .text = "required",
                 .fixed = true,
                 .count = static_cast<std::uint64_t>(ExplicitTimezone::Required)}};
    default:
        break;
    }
    std::vector<Facet> facets;
    if (type.variety == Variety::List) {
        facets.push_back({.kind = FacetKind::MinLength, .text = "1", .count = 1});
    }
    if (type.variety == Variety::List || type.base == Builtin::AnyAtomicType) {
        facets.push_back(whiteSpaceFacet(WhiteSpace::Collapse, true));
    }
    for (const Range& range : ranges) {
        if (range.type == type.type) {
            addBound(facets, FacetKind::MinInclusive, range.least, type.type);
            addBound(facets, FacetKind::MaxInclusive, range.most, type.type);
        }
    }
    return facets;
}

} // namespace

std::vector<DatatypePtr> Datatype::makeBuiltins(Version version) {
    std::vector<DatatypePtr> types;
    for (const BuiltinInfo& entry : builtins()) {
        const std::optional<Builtin> base = baseOf(entry.type, version);
        const auto type = base ? derive(types[static_cast<std::size_t>(*base)], {}) : std::make_shared<Datatype>();
        Definition& definition = *type->definition_;
        definition.origin.name = "xs:" + std::string(entry.name);
        definition.version = version;
        definition.variety = entry.variety;
        definition.nearestBuiltin = entry.type;
        definition.isBuiltin = true;
        if (entry.itemType) {
            definition.item = types[static_cast<std::size_t>(*entry.itemType)];
        }
        definition.ownFacets = ownFacetsOf(entry);
        type->finish();
        types.push_back(type);
    }
    return types;
}

const DatatypePtr& Datatype::builtin(Builtin type, Version version) {
    const auto index = static_cast<std::size_t>(type);
    if (version == Version::Xsd10) {
        static const std::vector<DatatypePtr> xsd10 = makeBuiltins(Version::Xsd10);
        return xsd10[index];
    }
    static const std::vector<DatatypePtr> xsd11 = makeBuiltins(Version::Xsd11);
    return xsd11[index];
}

} // namespace xsd::datatypes
