#pragma once

#include "xsd/options.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace xsd::datatypes {

/// The built-in simple types. Each comes after its base and its item type.
enum class Builtin : std::uint8_t {
    AnySimpleType,
    AnyAtomicType,

    String,
    Boolean,
    Decimal,
    Float,
    Double,
    Duration,
    DateTime,
    Time,
    Date,
    GYearMonth,
    GYear,
    GMonthDay,
    GDay,
    GMonth,
    HexBinary,
    Base64Binary,
    AnyUri,
    QName,
    Notation,

    NormalizedString,
    Token,
    Language,
    NmToken,
    Name,
    NcName,
    Id,
    IdRef,
    Entity,

    Integer,
    NonPositiveInteger,
    NegativeInteger,
    Long,
    Int,
    Short,
    Byte,
    NonNegativeInteger,
    UnsignedLong,
    UnsignedInt,
    UnsignedShort,
    UnsignedByte,
    PositiveInteger,

    YearMonthDuration,
    DayTimeDuration,
    DateTimeStamp,

    NmTokens,
    IdRefs,
    Entities,

    Error,
};

inline constexpr std::size_t builtinCount = static_cast<std::size_t>(Builtin::Error) + 1;

/// Only xs:anySimpleType has no variety.
enum class Variety : std::uint8_t { Absent, Atomic, List, Union };

struct BuiltinInfo {
    Builtin type;
    /// The local name in XSD's namespace.
    std::string_view name;
    /// As in XSD 1.1; see baseOf(). xs:anySimpleType names itself.
    Builtin base;
    /// xs:anySimpleType for lists and unions. The two special types name themselves.
    Builtin primitive;
    Variety variety = Variety::Atomic;
    std::optional<Builtin> itemType;
    /// The first version that has the type.
    Version since = Version::Xsd10;

    bool existsIn(Version version) const { return since <= version; }
};

/// In the order of the enumeration.
std::span<const BuiltinInfo> builtins();
const BuiltinInfo& info(Builtin type);
std::optional<Builtin> findBuiltin(std::string_view localName, Version version);

/// Empty for xs:anySimpleType, whose base is xs:anyType. In XSD 1.0, primitives derive from xs:anySimpleType.
std::optional<Builtin> baseOf(Builtin type, Version version);
/// Also true of a type and itself.
bool derivesFrom(Builtin type, Builtin ancestor);

constexpr bool isInteger(Builtin type) {
    return type >= Builtin::Integer && type <= Builtin::PositiveInteger;
}

/// Whether the values are those of the seven-property model.
constexpr bool isDateOrTime(Builtin type) {
    return (type >= Builtin::DateTime && type <= Builtin::GMonth) || type == Builtin::DateTimeStamp;
}

} // namespace xsd::datatypes
