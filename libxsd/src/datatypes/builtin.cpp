#include "datatypes/builtin.h"

#include <array>

namespace xsd::datatypes {
namespace {

constexpr BuiltinInfo primitive(Builtin type, std::string_view name) {
    return {type, name, Builtin::AnyAtomicType, type};
}

constexpr BuiltinInfo addedIn11(Builtin type, std::string_view name, Builtin base) {
    return {type, name, base, base, Variety::Atomic, {}, Version::Xsd11};
}

constexpr BuiltinInfo listOf(Builtin type, std::string_view name, Builtin item) {
    return {type, name, Builtin::AnySimpleType, Builtin::AnySimpleType, Variety::List, item};
}

constexpr std::array<BuiltinInfo, builtinCount> table = {{
    {Builtin::AnySimpleType, "anySimpleType", Builtin::AnySimpleType, Builtin::AnySimpleType, Variety::Absent},
    {Builtin::AnyAtomicType,
     "anyAtomicType",
     Builtin::AnySimpleType,
     Builtin::AnyAtomicType,
     Variety::Atomic,
     {},
     Version::Xsd11},
    primitive(Builtin::String, "string"),
    primitive(Builtin::Boolean, "boolean"),
    primitive(Builtin::Decimal, "decimal"),
    primitive(Builtin::Float, "float"),
    primitive(Builtin::Double, "double"),
    primitive(Builtin::Duration, "duration"),
    primitive(Builtin::DateTime, "dateTime"),
    primitive(Builtin::Time, "time"),
    primitive(Builtin::Date, "date"),
    primitive(Builtin::GYearMonth, "gYearMonth"),
    primitive(Builtin::GYear, "gYear"),
    primitive(Builtin::GMonthDay, "gMonthDay"),
    primitive(Builtin::GDay, "gDay"),
    primitive(Builtin::GMonth, "gMonth"),
    primitive(Builtin::HexBinary, "hexBinary"),
    primitive(Builtin::Base64Binary, "base64Binary"),
    primitive(Builtin::AnyUri, "anyURI"),
    primitive(Builtin::QName, "QName"),
    primitive(Builtin::Notation, "NOTATION"),
    {Builtin::NormalizedString, "normalizedString", Builtin::String, Builtin::String},
    {Builtin::Token, "token", Builtin::NormalizedString, Builtin::String},
    {Builtin::Language, "language", Builtin::Token, Builtin::String},
    {Builtin::NmToken, "NMTOKEN", Builtin::Token, Builtin::String},
    {Builtin::Name, "Name", Builtin::Token, Builtin::String},
    {Builtin::NcName, "NCName", Builtin::Name, Builtin::String},
    {Builtin::Id, "ID", Builtin::NcName, Builtin::String},
    {Builtin::IdRef, "IDREF", Builtin::NcName, Builtin::String},
    {Builtin::Entity, "ENTITY", Builtin::NcName, Builtin::String},
    {Builtin::Integer, "integer", Builtin::Decimal, Builtin::Decimal},
    {Builtin::NonPositiveInteger, "nonPositiveInteger", Builtin::Integer, Builtin::Decimal},
    {Builtin::NegativeInteger, "negativeInteger", Builtin::NonPositiveInteger, Builtin::Decimal},
    {Builtin::Long, "long", Builtin::Integer, Builtin::Decimal},
    {Builtin::Int, "int", Builtin::Long, Builtin::Decimal},
    {Builtin::Short, "short", Builtin::Int, Builtin::Decimal},
    {Builtin::Byte, "byte", Builtin::Short, Builtin::Decimal},
    {Builtin::NonNegativeInteger, "nonNegativeInteger", Builtin::Integer, Builtin::Decimal},
    {Builtin::UnsignedLong, "unsignedLong", Builtin::NonNegativeInteger, Builtin::Decimal},
    {Builtin::UnsignedInt, "unsignedInt", Builtin::UnsignedLong, Builtin::Decimal},
    {Builtin::UnsignedShort, "unsignedShort", Builtin::UnsignedInt, Builtin::Decimal},
    {Builtin::UnsignedByte, "unsignedByte", Builtin::UnsignedShort, Builtin::Decimal},
    {Builtin::PositiveInteger, "positiveInteger", Builtin::NonNegativeInteger, Builtin::Decimal},
    addedIn11(Builtin::YearMonthDuration, "yearMonthDuration", Builtin::Duration),
    addedIn11(Builtin::DayTimeDuration, "dayTimeDuration", Builtin::Duration),
    addedIn11(Builtin::DateTimeStamp, "dateTimeStamp", Builtin::DateTime),
    listOf(Builtin::NmTokens, "NMTOKENS", Builtin::NmToken),
    listOf(Builtin::IdRefs, "IDREFS", Builtin::IdRef),
    listOf(Builtin::Entities, "ENTITIES", Builtin::Entity),
    {Builtin::Error, "error", Builtin::AnySimpleType, Builtin::AnySimpleType, Variety::Union, {}, Version::Xsd11},
}};

} // namespace

std::span<const BuiltinInfo> builtins() {
    return table;
}

const BuiltinInfo& info(Builtin type) {
    return table[static_cast<std::size_t>(type)];
}

std::optional<Builtin> findBuiltin(std::string_view localName, Version version) {
    for (const BuiltinInfo& entry : table) {
        if (entry.name == localName && entry.existsIn(version)) {
            return entry.type;
        }
    }
    return std::nullopt;
}

std::optional<Builtin> baseOf(Builtin type, Version version) {
    if (type == Builtin::AnySimpleType) {
        return std::nullopt;
    }
    const Builtin base = info(type).base;
    return info(base).existsIn(version) ? base : Builtin::AnySimpleType;
}

bool derivesFrom(Builtin type, Builtin ancestor) {
    while (type != ancestor && type != Builtin::AnySimpleType) {
        type = info(type).base;
    }
    return type == ancestor;
}

} // namespace xsd::datatypes
