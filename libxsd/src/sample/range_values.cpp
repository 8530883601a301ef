#include "sample/range_values.h"

#include "xpath/atom.h"
#include "xpath/decimal_arithmetic.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using datatypes::Decimal;
using datatypes::Duration;
using datatypes::FacetKind;
using datatypes::Value;

/// One in the first place after the number's last digit.
Decimal finerThan(const Decimal& number) {
    return Decimal::parse("0." + std::string(number.view().fraction.size(), '0') + '1').value_or(Decimal());
}

std::vector<Duration> calendarSteps() {
    const Decimal millisecond = Decimal::parse("0.001").value_or(Decimal());
    std::vector<Duration> steps{{{}, Decimal(86'400)}, {{}, Decimal(3600)}, {{}, Decimal(1)},
                                {{}, millisecond},     {Decimal(1), {}},    {Decimal(12), {}}};
    for (std::size_t i = 0, count = steps.size(); i < count; ++i) {
        steps.push_back(-steps[i]);
    }
    return steps;
}

/// Adds nothing where months and seconds would differ in sign, or the year would grow too large.
void addShifted(std::vector<Value>& values, const Value& value, const Duration& step) {
    if (value.primitive() != Builtin::Duration) {
        if (const auto moment = value.dateTime().plus(step)) {
            values.emplace_back(value.type(), *moment);
        }
        return;
    }
    const Duration sum{value.duration().months + step.months, value.duration().seconds + step.seconds};
    if (sum.months.isZero() || sum.seconds.isZero() || sum.months.isNegative() == sum.seconds.isNegative()) {
        values.emplace_back(Builtin::Duration, sum);
    }
}

template <class Floating>
std::vector<Value> floatingNeighbours(const Value& value) {
    constexpr Floating infinity = std::numeric_limits<Floating>::infinity();
    const auto number = static_cast<Floating>(value.number());
    std::vector<Value> values;
    for (const Floating each : {number + 1, number - 1, number * 2, number / 2, std::nextafter(number, infinity),
                                std::nextafter(number, -infinity)}) {
        values.push_back(xpath::makeFloating(each, value.type()));
    }
    return values;
}

/// Adds the value that lies `percent` of the way from `lower` to `upper`.
void addBetween(std::vector<Value>& values, const Value& lower, const Value& upper, int percent) {
    const Decimal share = xpath::quotient(Decimal(percent), Decimal(100));
    if (lower.primitive() == Builtin::Decimal) {
        values.push_back(
            Value(Builtin::Decimal, lower.decimal() + xpath::product(upper.decimal() - lower.decimal(), share)));
    } else if (xpath::isFloating(lower)) {
        const double part = percent / 100.0;
        values.push_back(xpath::makeFloating(lower.number() * (1 - part) + upper.number() * part, lower.type()));
    } else if (lower.primitive() == Builtin::Duration) {
        const Decimal months = xpath::product(upper.duration().months - lower.duration().months, share);
        const Decimal seconds = xpath::product(upper.duration().seconds - lower.duration().seconds, share);
        addShifted(values, lower, {xpath::rounded(months, xpath::Rounding::TowardsZero), seconds});
    } else {
        const Decimal seconds =
            xpath::product(upper.dateTime().timeOnTimeline() - lower.dateTime().timeOnTimeline(), share);
        addShifted(values, lower, {{}, xpath::rounded(seconds, xpath::Rounding::Floor)});
        addShifted(values, lower, {{}, seconds});
    }
}

/// The number rounded down and up to ever fewer places.
std::vector<std::string> roundingsOf(const Decimal& number) {
    constexpr std::size_t mostPlaces = 24;
    std::vector<std::string> texts{number.format()};
    for (std::size_t places = std::min(number.view().fraction.size(), mostPlaces); places > 0; --places) {
        for (const xpath::Rounding rounding : {xpath::Rounding::Floor, xpath::Rounding::Ceiling}) {
            texts.push_back(xpath::rounded(number, rounding, static_cast<std::int64_t>(places - 1)).format());
        }
    }
    return texts;
}

const datatypes::Facet* eitherFacet(const datatypes::Datatype& type, FacetKind first, FacetKind second) {
    for (const datatypes::Facet* facet : type.effectiveFacets()) {
        if (facet->kind == first || facet->kind == second) {
            return facet;
        }
    }
    return nullptr;
}

} // namespace

std::vector<Value> neighboursOf(const Value& value) {
    std::vector<Value> values;
    if (value.primitive() == Builtin::Decimal) {
        for (const Decimal& step : {Decimal(1), finerThan(value.decimal())}) {
            values.push_back(Value(Builtin::Decimal, value.decimal() + step));
            values.push_back(Value(Builtin::Decimal, value.decimal() - step));
        }
    } else if (value.primitive() == Builtin::Float) {
        values = floatingNeighbours<float>(value);
    } else if (value.primitive() == Builtin::Double) {
        values = floatingNeighbours<double>(value);
    } else if (value.primitive() == Builtin::Duration || datatypes::isDateOrTime(value.primitive())) {
        for (const Duration& step : calendarSteps()) {
            addShifted(values, value, step);
        }
    }
    return values;
}

std::vector<std::string> spellingsOf(const Value& value) {
    if (value.primitive() == Builtin::Decimal) {
        return roundingsOf(value.decimal());
    }
    std::vector texts{xpath::textOf(value)};
    if (xpath::isFloating(value) && std::isfinite(value.number())) {
        std::ranges::move(roundingsOf(xpath::shortestDecimal(value.number(), value.type())), std::back_inserter(texts));
    } else if (datatypes::isDateOrTime(value.primitive()) && !value.dateTime().timezone) {
        texts.push_back(texts.front() + 'Z');
    }
    return texts;
}

bool isWithinBounds(const datatypes::Datatype& type, const std::string& text) {
    const std::optional<Value> value = Value::parse(text, type.nearestBuiltin(), type.version());
    const auto keepsTo = [&](FacetKind kind, bool (*isRight)(std::partial_ordering)) {
        return type.facet(kind) == nullptr || isRight(compare(*value, type.facet(kind)->value, type.version()));
    };
    const auto isAbove = [](std::partial_ordering order) { return order > 0; };
    const auto isBelow = [](std::partial_ordering order) { return order < 0; };
    const auto isFrom = [](std::partial_ordering order) { return order >= 0; };
    const auto isUpTo = [](std::partial_ordering order) { return order <= 0; };
    return value && keepsTo(FacetKind::MinInclusive, isFrom) && keepsTo(FacetKind::MinExclusive, isAbove) &&
           keepsTo(FacetKind::MaxInclusive, isUpTo) && keepsTo(FacetKind::MaxExclusive, isBelow);
}

std::vector<std::string> valuesWithinBounds(const datatypes::Datatype& type, std::size_t variant) {
    const datatypes::Facet* lower = eitherFacet(type, FacetKind::MinInclusive, FacetKind::MinExclusive);
    const datatypes::Facet* upper = eitherFacet(type, FacetKind::MaxInclusive, FacetKind::MaxExclusive);
    std::vector<Value> values;
    if (lower != nullptr && upper != nullptr) {
        // Steps of 37 reach every percentage before they repeat one.
        for (const int percent : {static_cast<int>((50 + 37 * (variant % 100)) % 100), 25, 75}) {
            addBetween(values, lower->value, upper->value, percent);
        }
    }
    for (const datatypes::Facet* bound : {lower, upper}) {
        if (bound != nullptr) {
            values.push_back(bound->value);
            std::ranges::move(neighboursOf(bound->value), std::back_inserter(values));
        }
    }
    std::vector<std::string> texts;
    for (const Value& value : values) {
        std::ranges::move(spellingsOf(value), std::back_inserter(texts));
    }
    return texts;
}

} // namespace xsd::generate
