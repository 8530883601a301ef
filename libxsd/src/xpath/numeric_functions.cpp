#include "xpath/cast.h"
#include "xpath/decimal_arithmetic.h"
#include "xpath/functions.h"

#include <algorithm>
#include <cmath>

namespace xsd::xpath {
namespace {

Sequence absolute(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const Atom& number = call.atom(0);
    return sequenceOf(
        withSign(number, isFloating(number) ? std::signbit(number.number()) : number.decimal().isNegative()));
}

std::int64_t placesWanted(const Call& call) {
    if (!call.has(1)) {
        return 0;
    }
    const Decimal& places = call.atom(1).decimal();
    return places.toInteger().value_or(places.isNegative() ? INT64_MIN : INT64_MAX);
}

template <Rounding rounding>
Sequence roundNumber(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const Atom& number = call.atom(0);
    if (!isFloating(number)) {
        return sequenceOf(Atom(numericType(number), rounded(number.decimal(), rounding, placesWanted(call))));
    }
    if (!std::isfinite(number.number())) {
        return sequenceOf(number);
    }
    const Atom result(Builtin::Decimal, rounded(exactDecimal(number.number()), rounding, placesWanted(call)));
    return sequenceOf(Atom(number.type(), std::copysign(cast(result, number.type()).number(), number.number())));
}

Sequence asNumber(Call& call) {
    const Item* item = call.itemOrContext(0);
    const Sequence values = item != nullptr ? atomized({*item}) : Sequence();
    if (values.size() > 1) {
        fail("XPTY0004", message("number() needs one value, not %1", describe(values)));
    }
    return sequenceOf(makeFloating(values.empty() ? std::nan("") : numberOf(values.front().atom())));
}

/// The values of an aggregate function, with untyped ones as doubles.
std::vector<Atom> operandsOf(const Call& call) {
    std::vector<Atom> values;
    values.reserve(call.arguments[0].size());
    for (const Item& item : call.arguments[0]) {
        values.push_back(isUntyped(item.atom()) ? cast(item.atom(), Builtin::Double) : item.atom());
    }
    return values;
}

[[noreturn]] void refuseOperands(const Call& call) {
    fail("FORG0006", message("%1() does not apply to %2", call.expr.function->name, describe(call.arguments[0])));
}

Atom total(const Call& call) {
    const std::vector<Atom> values = operandsOf(call);
    const Builtin first = values.front().type();
    const bool addsDurations = first == Builtin::YearMonthDuration || first == Builtin::DayTimeDuration;
    std::optional<Atom> sum;
    for (const Atom& value : values) {
        const bool fits = addsDurations ? value.type() == first : isNumeric(value);
        if (!fits) {
            refuseOperands(call);
        }
        sum = sum ? calculate(*sum, Operator::Add, value) : value;
    }
    return *sum;
}

Sequence sumOf(Call& call) {
    if (call.has(0)) {
        return sequenceOf(total(call));
    }
    return call.arguments.size() > 1 ? call.arguments[1] : sequenceOf(makeInteger(0));
}

Sequence average(Call& call) {
    return call.has(0) ? sequenceOf(calculate(total(call), Operator::Divide, makeInteger(call.arguments[0].size())))
                       : Sequence();
}

/// The type to which the extreme of some values is promoted, if any.
std::optional<Builtin> promotedType(const Atom& extreme, const std::vector<Atom>& values) {
    for (const Builtin wider : {Builtin::Double, Builtin::Float, Builtin::String}) {
        const bool applies = wider == Builtin::String ? extreme.type() == Builtin::AnyUri : isNumeric(extreme);
        if (applies && std::ranges::find(values, wider, &Atom::primitive) != values.end()) {
            return wider;
        }
    }
    return std::nullopt;
}

template <Relation better>
Sequence extremeOf(Call& call) {
    call.checkCollation(1);
    const std::vector<Atom> values = operandsOf(call);
    if (values.empty()) {
        return {};
    }
    const Atom* best = &values.front();
    try {
        for (const Atom& value : values) {
            best = compareValues(value, better, *best) || isNaN(value) ? &value : best;
        }
    } catch (const Error&) {
        refuseOperands(call);
    }
    return sequenceOf(cast(*best, promotedType(*best, values).value_or(best->type())));
}

} // namespace

std::span<const FunctionDefinition> numericFunctions() {
    static constexpr FunctionDefinition definitions[] = {
        {"abs", "numeric?", absolute},
        {"ceiling", "numeric?", roundNumber<Rounding::Ceiling>},
        {"floor", "numeric?", roundNumber<Rounding::Floor>},
        {"round", "numeric?", roundNumber<Rounding::HalfUp>},
        {"round-half-to-even", "numeric? / integer", roundNumber<Rounding::HalfToEven>},
        {"number", "/ anyAtomicType?", asNumber},
        {"sum", "anyAtomicType* / anyAtomicType?", sumOf},
        {"avg", "anyAtomicType*", average},
        {"max", "anyAtomicType* / string", extremeOf<Relation::Greater>},
        {"min", "anyAtomicType* / string", extremeOf<Relation::Less>},
    };
    return definitions;
}

} // namespace xsd::xpath
