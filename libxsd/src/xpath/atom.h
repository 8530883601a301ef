#pragma once

#include "datatypes/value.h"

#include <string>

namespace xsd::xpath {

using datatypes::Builtin;
using datatypes::DateTime;
using datatypes::Decimal;
using datatypes::Duration;
using datatypes::QName;

/// An atomic value. Its type is a built-in one, since XSD lets an expression name no other.
using Atom = datatypes::Value;

/// No value has xs:anyAtomicType itself as its type, so that stands for xs:untypedAtomic.
inline constexpr Builtin untypedAtomic = Builtin::AnyAtomicType;

inline Atom makeString(std::string_view text) {
    return {Builtin::String, std::string(text)};
}

inline Atom makeUntyped(std::string_view text) {
    return {untypedAtomic, std::string(text)};
}

inline Atom makeBoolean(bool value) {
    return {Builtin::Boolean, value};
}

inline Atom makeInteger(std::integral auto value) {
    return {Builtin::Integer, Decimal(static_cast<std::int64_t>(value))};
}

/// `type` is xs:double or xs:float, to whose precision the value is rounded.
Atom makeFloating(double value, Builtin type = Builtin::Double);

bool isUntyped(const Atom& atom);
bool isNumeric(const Atom& atom);
bool isFloating(const Atom& atom);
bool isNaN(const Atom& atom);
/// A string, a URI or an untyped value.
bool isText(const Atom& atom);

/// For a number: xs:integer, xs:decimal, xs:float or xs:double.
Builtin numericType(const Atom& number);
/// The type to which both numbers are promoted.
Builtin commonNumericType(Builtin left, Builtin right);

/// The value cast as xs:string.
std::string textOf(const Atom& atom);
/// "xs:integer".
std::string typeName(Builtin type);

} // namespace xsd::xpath
