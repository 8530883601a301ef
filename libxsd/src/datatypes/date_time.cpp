#include "datatypes/date_time.h"

#include "datatypes/calendar.h"

#include <algorithm>
#include <tuple>

namespace xsd::datatypes {
namespace {

constexpr int minutesPerDay = 24 * 60;
constexpr int widestTimezone = 14 * 60;

void toNextDay(DateTime& value) {
    ++value.day;
    if (value.day > daysInMonth(value.year, value.month)) {
        value.day = 1;
        ++value.month;
        if (value.month > 12) {
            value.month = 1;
            ++value.year;
        }
    }
}

void toPreviousDay(DateTime& value) {
    --value.day;
    if (value.day < 1) {
        --value.month;
        if (value.month < 1) {
            value.month = 12;
            --value.year;
        }
        value.day = daysInMonth(value.year, value.month);
    }
}

auto fieldsOf(const DateTime& value) {
    return std::tie(value.year, value.month, value.day, value.hour, value.minute, value.second, value.fraction);
}

/// The order of the two if they were in the given time zones.
std::strong_ordering compareIn(const DateTime& left, int leftTimezone, const DateTime& right, int rightTimezone) {
    if (leftTimezone == rightTimezone) {
        return fieldsOf(left) <=> fieldsOf(right);
    }
    DateTime moved = left;
    moved.addMinutes(rightTimezone - leftTimezone);
    return fieldsOf(moved) <=> fieldsOf(right);
}

Decimal monthsSinceYearZero(const DateTime& value) {
    return Decimal(value.year) * 12 + Decimal(value.month - 1);
}

Decimal secondsIntoMonth(const DateTime& value) {
    const std::int64_t minutes = ((value.day - 1) * 24 + value.hour) * 60 + value.minute;
    return Decimal(minutes * 60 + value.second) + Decimal(DecimalView{.fraction = value.fraction});
}

/// The inverse of timeOnTimeline(), for a value without a time zone.
std::optional<DateTime> fromTimeline(const Decimal& seconds) {
    const auto [days, secondOfDay] = seconds.dividedBy(calendar::secondsPerDay);
    const auto [cycles, rest] = days.dividedBy(calendar::daysPerCycle);
    const std::int64_t dayOfCycle = *rest.toInteger();
    std::int64_t monthOfCycle = dayOfCycle / 31;
    while (calendar::daysBeforeMonthOfCycle(monthOfCycle + 1) <= dayOfCycle) {
        ++monthOfCycle;
    }
    const Decimal year = cycles * calendar::yearsPerCycle + Decimal(monthOfCycle / 12);
    if (year.view().totalDigits() > DateTime::mostYearDigits) {
        return std::nullopt;
    }
    const auto wholeSeconds = static_cast<int>(*secondOfDay.dividedBy(1).quotient.toInteger());
    return DateTime{
        .year = *year.toInteger(),
        .month = static_cast<int>(monthOfCycle % 12) + 1,
        .day = static_cast<int>(dayOfCycle - calendar::daysBeforeMonthOfCycle(monthOfCycle)) + 1,
        .hour = wholeSeconds / 3600,
        .minute = wholeSeconds / 60 % 60,
        .second = wholeSeconds % 60,
        .fraction = std::string(secondOfDay.view().fraction),
    };
}

} // namespace

int daysInMonth(std::int64_t year, int month) {
    if (month == 2) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

void DateTime::addMinutes(int minutes) {
    int minuteOfDay = hour * 60 + minute + minutes;
    for (; minuteOfDay < 0; minuteOfDay += minutesPerDay) {
        toPreviousDay(*this);
    }
    for (; minuteOfDay >= minutesPerDay; minuteOfDay -= minutesPerDay) {
        toNextDay(*this);
    }
    hour = minuteOfDay / 60;
    minute = minuteOfDay % 60;
}

DateTime DateTime::inTimezone(int minutesEast) const {
    DateTime result = *this;
    result.addMinutes(minutesEast - timezone.value_or(minutesEast));
    result.timezone = minutesEast;
    return result;
}

std::optional<DateTime> DateTime::plus(const Duration& duration) const {
    const Decimal months = monthsSinceYearZero(*this) + duration.months;
    const std::int64_t monthOfCycle = *months.dividedBy(calendar::monthsPerCycle).remainder.toInteger();
    DateTime pinned = *this;
    pinned.day = std::min(day, daysInMonth(monthOfCycle / 12, static_cast<int>(monthOfCycle % 12) + 1));
    const Decimal monthStart = calendar::daysBeforeMonth(months) * calendar::secondsPerDay;
    std::optional<DateTime> result = fromTimeline(monthStart + secondsIntoMonth(pinned) + duration.seconds);
    if (result) {
        result->timezone = timezone;
    }
    return result;
}

Decimal DateTime::timeOnTimeline() const {
    const Decimal monthStart = calendar::daysBeforeMonth(monthsSinceYearZero(*this)) * calendar::secondsPerDay;
    return monthStart + secondsIntoMonth(*this) - Decimal(timezone.value_or(0)) * 60;
}

std::partial_ordering compare(const DateTime& left, const DateTime& right) {
    if (left.timezone.has_value() == right.timezone.has_value()) {
        return compareIn(left, left.timezone.value_or(0), right, right.timezone.value_or(0));
    }
    const auto orderWith = [&](int missing) {
        return compareIn(left, left.timezone.value_or(missing), right, right.timezone.value_or(missing));
    };
    const std::strong_ordering order = orderWith(widestTimezone);
    if (order != orderWith(-widestTimezone)) {
        return std::partial_ordering::unordered;
    }
    return order;
}

} // namespace xsd::datatypes
