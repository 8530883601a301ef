#include "xpath/cast.h"

#include "datatypes/datatype.h"
#include "datatypes/floating.h"
#include "xpath/decimal_arithmetic.h"
#include "xpath/error.h"

#include <cmath>

namespace xsd::xpath {
namespace {

[[noreturn]] void refuseCast(const Atom& atom, Builtin target) {
    fail("XPTY0004", message("an %1 cannot be cast to %2", typeName(atom.type()), typeName(target)));
}

bool hasHugeYear(std::string_view text, Builtin target) {
    return datatypes::isDateOrTime(target) &&
           DateTime().read(text, target, Version::Xsd11) == datatypes::DateTimeFault::YearTooLarge;
}

Atom castFromText(std::string_view text, Builtin target) {
    if (target == untypedAtomic || target == Builtin::String) {
        return {target, std::string(text)};
    }
    const datatypes::Datatype& type = *datatypes::Datatype::builtin(target, Version::Xsd11);
    std::optional<datatypes::TypedValue> typed = type.evaluate(text);
    if (!typed) {
        fail(hasHugeYear(text, target) ? "FODT0001" : "FORG0001", type.explain(text)->message);
    }
    return std::move(typed->value);
}

Atom castNumberToDecimal(const Atom& number, Builtin target) {
    if (isFloating(number) && !std::isfinite(number.number())) {
        fail("FOCA0002", message("%1 cannot be cast to %2", textOf(number), typeName(target)));
    }
    const Decimal decimal = isFloating(number) ? shortestDecimal(number.number(), number.type()) : number.decimal();
    if (target == Builtin::Decimal) {
        return {target, decimal};
    }
    const Decimal whole = rounded(decimal, Rounding::TowardsZero);
    return target == Builtin::Integer ? Atom(target, whole) : castFromText(whole.format(), target);
}

Atom castNumber(const Atom& number, Builtin target) {
    switch (datatypes::info(target).primitive) {
    case Builtin::Boolean:
        return makeBoolean(isFloating(number) ? number.number() != 0 && !isNaN(number) : !number.decimal().isZero());
    case Builtin::Decimal:
        return castNumberToDecimal(number, target);
    case Builtin::Float:
    case Builtin::Double:
        return makeFloating(isFloating(number)
                                ? number.number()
                                : *datatypes::parseFloating(number.decimal().format(), target, Version::Xsd11),
                            target);
    default:
        refuseCast(number, target);
    }
}

Atom castDuration(Duration duration, Builtin target) {
    if (target == Builtin::YearMonthDuration) {
        duration.seconds = {};
    } else if (target == Builtin::DayTimeDuration) {
        duration.months = {};
    }
    return {target, std::move(duration)};
}

Atom castMoment(const Atom& atom, Builtin target) {
    const bool keepsType = atom.primitive() == datatypes::info(target).primitive;
    if (!keepsType && atom.primitive() != Builtin::DateTime &&
        (atom.type() != Builtin::Date || target == Builtin::Time)) {
        refuseCast(atom, target);
    }
    // The target's lexical form has just the properties that it keeps.
    return castFromText(atom.dateTime().format(target, Version::Xsd11), target);
}

bool isBinary(Builtin type) {
    return type == Builtin::HexBinary || type == Builtin::Base64Binary;
}

} // namespace

Atom cast(const Atom& atom, Builtin target) {
    if (atom.type() == target) {
        return atom;
    }
    const Builtin primitive = datatypes::info(target).primitive;
    if (primitive == untypedAtomic || primitive == Builtin::String) {
        return castFromText(textOf(atom), target);
    }
    if ((isUntyped(atom) || atom.primitive() == Builtin::String) && primitive != Builtin::QName &&
        primitive != Builtin::Notation) {
        return castFromText(atom.string(), target);
    }
    if (isNumeric(atom)) {
        return castNumber(atom, target);
    }
    if (atom.type() == Builtin::Boolean && primitive >= Builtin::Decimal && primitive <= Builtin::Double) {
        return castNumber(makeInteger(atom.boolean() ? 1 : 0), target);
    }
    if (atom.primitive() == Builtin::Duration && primitive == Builtin::Duration) {
        return castDuration(atom.duration(), target);
    }
    if (datatypes::isDateOrTime(atom.type()) && datatypes::isDateOrTime(target)) {
        return castMoment(atom, target);
    }
    if (isBinary(atom.type()) && isBinary(target)) {
        return {target, atom.string()};
    }
    refuseCast(atom, target);
}

double numberOf(const Atom& atom) {
    try {
        return cast(atom, Builtin::Double).number();
    } catch (const Error&) {
        return std::nan("");
    }
}

} // namespace xsd::xpath
