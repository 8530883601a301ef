#include "xpath/arithmetic.h"

#include "xpath/cast.h"
#include "xpath/comparison.h"
#include "xpath/decimal_arithmetic.h"
#include "xpath/error.h"

#include <array>
#include <cmath>

namespace xsd::xpath {
namespace {

[[noreturn]] void refuseZeroDivisor() {
    fail("FOAR0001", message("it divides by zero"));
}

Atom calculateDecimals(const Decimal& left, Operator operation, const Decimal& right, Builtin type) {
    if (operation >= Operator::Divide && right.isZero()) {
        refuseZeroDivisor();
    }
    switch (operation) {
    case Operator::Add:
        return {type, left + right};
    case Operator::Subtract:
        return {type, left - right};
    case Operator::Multiply:
        return {type, product(left, right)};
    case Operator::Divide:
        return {Builtin::Decimal, quotient(left, right)};
    case Operator::IntegerDivide:
        return {Builtin::Integer, wholeQuotient(left, right)};
    case Operator::Modulo:
        break;
    }
    return {type, left - product(wholeQuotient(left, right), right)};
}

Atom calculateFloating(double left, Operator operation, double right, Builtin type) {
    switch (operation) {
    case Operator::Add:
        return makeFloating(left + right, type);
    case Operator::Subtract:
        return makeFloating(left - right, type);
    case Operator::Multiply:
        return makeFloating(left * right, type);
    case Operator::Divide:
        return makeFloating(left / right, type);
    case Operator::Modulo:
        return makeFloating(std::fmod(left, right), type);
    case Operator::IntegerDivide:
        break;
    }
    if (right == 0) {
        refuseZeroDivisor();
    }
    const Atom ratio = makeFloating(left / right, type);
    if (!std::isfinite(ratio.number())) {
        fail("FOAR0002", message("the result of idiv is %1, which is not an integer", textOf(ratio)));
    }
    return cast(ratio, Builtin::Integer);
}

bool isOrderedDuration(const Atom& atom) {
    return atom.type() == Builtin::YearMonthDuration || atom.type() == Builtin::DayTimeDuration;
}

/// The months of an xs:yearMonthDuration, or the seconds of an xs:dayTimeDuration.
const Decimal& amountOf(const Atom& duration) {
    return duration.type() == Builtin::YearMonthDuration ? duration.duration().months : duration.duration().seconds;
}

Atom makeDuration(Builtin type, const Decimal& amount) {
    return {type, type == Builtin::YearMonthDuration ? Duration{rounded(amount, Rounding::HalfUp), {}}
                                                     : Duration{{}, amount}};
}

Atom scaleDuration(const Atom& duration, Operator operation, const Atom& factor) {
    if (isNaN(factor)) {
        fail("FOCA0005", message("a duration cannot be multiplied or divided by NaN"));
    }
    const bool divides = operation == Operator::Divide;
    const bool infinite = isFloating(factor) && std::isinf(factor.number());
    const Decimal number = infinite ? Decimal(1) : cast(factor, Builtin::Decimal).decimal();
    const bool overflows = divides ? number.isZero() : infinite;
    if (overflows) {
        fail("FODT0002", message("the duration would be infinite"));
    }
    if (infinite) {
        return makeDuration(duration.type(), Decimal());
    }
    const Decimal& amount = amountOf(duration);
    return makeDuration(duration.type(), divides ? quotient(amount, number) : product(amount, number));
}

bool isMoment(const Atom& atom) {
    return atom.primitive() == Builtin::DateTime || atom.type() == Builtin::Date || atom.type() == Builtin::Time;
}

bool canShift(const Atom& moment, const Atom& duration) {
    return isMoment(moment) && isOrderedDuration(duration) &&
           (moment.type() != Builtin::Time || duration.type() == Builtin::DayTimeDuration);
}

Atom shift(const Atom& moment, const Duration& duration) {
    const std::optional<DateTime> moved = moment.dateTime().plus(duration);
    if (!moved) {
        fail("FODT0001", message("the year would be too large"));
    }
    return cast({Builtin::DateTime, *moved}, moment.primitive());
}

std::optional<Atom> calculateTimes(const Atom& left, Operator operation, const Atom& right) {
    const bool adds = operation == Operator::Add;
    const bool subtracts = operation == Operator::Subtract;
    if (isOrderedDuration(left) && left.type() == right.type() &&
        (adds || subtracts || operation == Operator::Divide)) {
        const Atom result = calculateDecimals(amountOf(left), operation, amountOf(right), Builtin::Decimal);
        return operation == Operator::Divide ? result : makeDuration(left.type(), result.decimal());
    }
    if (isOrderedDuration(left) && isNumeric(right) &&
        (operation == Operator::Multiply || operation == Operator::Divide)) {
        return scaleDuration(left, operation, right);
    }
    if (isNumeric(left) && isOrderedDuration(right) && operation == Operator::Multiply) {
        return scaleDuration(right, operation, left);
    }
    if (canShift(left, right) && (adds || subtracts)) {
        return shift(left, adds ? right.duration() : -right.duration());
    }
    if (canShift(right, left) && adds) {
        return shift(right, left.duration());
    }
    if (isMoment(left) && left.primitive() == right.primitive() && subtracts) {
        return makeDuration(Builtin::DayTimeDuration, instantOf(left) - instantOf(right));
    }
    return std::nullopt;
}

} // namespace

Atom calculate(const Atom& left, Operator operation, const Atom& right) {
    if (isUntyped(left)) {
        return calculate(cast(left, Builtin::Double), operation, right);
    }
    if (isUntyped(right)) {
        return calculate(left, operation, cast(right, Builtin::Double));
    }
    if (isNumeric(left) && isNumeric(right)) {
        const Builtin type = commonNumericType(left.type(), right.type());
        return isFloating(left) || isFloating(right)
                   ? calculateFloating(cast(left, type).number(), operation, cast(right, type).number(), type)
                   : calculateDecimals(left.decimal(), operation, right.decimal(), type);
    }
    if (std::optional<Atom> result = calculateTimes(left, operation, right)) {
        return std::move(*result);
    }
    constexpr std::array symbols{"+", "-", "*", "div", "idiv", "mod"};
    fail("XPTY0004", message("'%1' does not apply to an %2 and an %3", symbols[static_cast<std::size_t>(operation)],
                             typeName(left.type()), typeName(right.type())));
}

Atom withSign(const Atom& operand, bool negative) {
    const Atom number = isUntyped(operand) ? cast(operand, Builtin::Double) : operand;
    if (!isNumeric(number)) {
        fail("XPTY0004", message("an %1 cannot have a sign", typeName(number.type())));
    }
    if (isFloating(number)) {
        return {number.type(), negative ? -number.number() : number.number()};
    }
    return {numericType(number), negative ? -number.decimal() : number.decimal()};
}

} // namespace xsd::xpath
