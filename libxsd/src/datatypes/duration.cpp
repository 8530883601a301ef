#include "datatypes/duration.h"

#include "datatypes/calendar.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

/// The numerals of a duration's text. Those that it leaves out are empty.
struct Fields {
    bool negative = false;
    std::string_view years;
    std::string_view months;
    std::string_view days;
    std::string_view hours;
    std::string_view minutes;
    std::string_view seconds;
};

bool skip(std::string_view& text, char expected) {
    const bool found = text.starts_with(expected);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

/// Takes a numeral and its designator from the start of the text, if they stand there.
std::string_view takeField(std::string_view& text, char designator) {
    const std::size_t end = text.find_first_not_of(designator == 'S' ? "0123456789." : "0123456789");
    if (end == 0 || end == std::string_view::npos || text[end] != designator) {
        return {};
    }
    const std::string_view numeral = text.substr(0, end);
    text.remove_prefix(end + 1);
    return numeral;
}

bool isSecondsNumeral(std::string_view numeral) {
    return !numeral.starts_with('.') && !numeral.ends_with('.') && DecimalView::parse(numeral);
}

std::optional<Fields> scan(std::string_view text, Builtin type) {
    Fields fields{.negative = skip(text, '-')};
    if (!skip(text, 'P') || text.empty()) {
        return std::nullopt;
    }
    if (type != Builtin::DayTimeDuration) {
        fields.years = takeField(text, 'Y');
        fields.months = takeField(text, 'M');
    }
    if (type != Builtin::YearMonthDuration) {
        fields.days = takeField(text, 'D');
        if (text.size() > 1 && skip(text, 'T')) {
            fields.hours = takeField(text, 'H');
            fields.minutes = takeField(text, 'M');
            fields.seconds = takeField(text, 'S');
        }
    }
    if (!text.empty() || (!fields.seconds.empty() && !isSecondsNumeral(fields.seconds))) {
        return std::nullopt;
    }
    return fields;
}

Decimal valueOf(std::string_view numeral) {
    return Decimal::parse(numeral).value_or(Decimal());
}

void appendField(std::string& text, const Decimal& amount, char designator) {
    if (!amount.isZero()) {
        text += amount.format();
        text += designator;
    }
}

Decimal secondsReached(int year, int month, const Duration& duration) {
    const Decimal start(std::int64_t{year} * 12 + month - 1);
    return calendar::daysBeforeMonth(start + duration.months) * calendar::secondsPerDay + duration.seconds;
}

} // namespace

bool Duration::isValid(std::string_view text, Builtin type) {
    return scan(text, type).has_value();
}

std::optional<Duration> Duration::parse(std::string_view text, Builtin type) {
    const std::optional<Fields> fields = scan(text, type);
    if (!fields) {
        return std::nullopt;
    }
    const Decimal hours = valueOf(fields->days) * 24 + valueOf(fields->hours);
    const Decimal minutes = hours * 60 + valueOf(fields->minutes);
    const Duration magnitude{valueOf(fields->years) * 12 + valueOf(fields->months),
                             minutes * 60 + valueOf(fields->seconds)};
    return fields->negative ? -magnitude : magnitude;
}

std::string Duration::format(Builtin type) const {
    if (months.isZero() && seconds.isZero()) {
        return type == Builtin::YearMonthDuration ? "P0M" : "PT0S";
    }
    const bool negative = months.isNegative() || seconds.isNegative();
    const Duration magnitude = negative ? -*this : *this;
    const auto [years, monthOfYear] = magnitude.months.dividedBy(12);
    const auto [days, secondOfDay] = magnitude.seconds.dividedBy(calendar::secondsPerDay);
    std::string text = negative ? "-P" : "P";
    appendField(text, years, 'Y');
    appendField(text, monthOfYear, 'M');
    appendField(text, days, 'D');
    if (!secondOfDay.isZero()) {
        const auto [hours, secondOfHour] = secondOfDay.dividedBy(3600);
        const auto [minutes, secondOfMinute] = secondOfHour.dividedBy(60);
        text += 'T';
        appendField(text, hours, 'H');
        appendField(text, minutes, 'M');
        appendField(text, secondOfMinute, 'S');
    }
    return text;
}

std::partial_ordering compare(const Duration& left, const Duration& right) {
    if (left.months == right.months) {
        return left.seconds <=> right.seconds;
    }
    // The specification adds both to the first days of four months, which between them show every difference.
    const auto orderFrom = [&](int year, int month) {
        return secondsReached(year, month, left) <=> secondsReached(year, month, right);
    };
    const std::strong_ordering order = orderFrom(1696, 9);
    if (order == 0 || order != orderFrom(1697, 2) || order != orderFrom(1903, 3) || order != orderFrom(1903, 7)) {
        return std::partial_ordering::unordered;
    }
    return order;
}

} // namespace xsd::datatypes
