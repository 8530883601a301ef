#pragma once

#include "datatypes/decimal.h"

#include <cstdint>

/// The proleptic Gregorian calendar, which repeats itself every 400 years.
namespace xsd::datatypes::calendar {

inline constexpr std::uint32_t secondsPerDay = 86'400;
inline constexpr std::uint32_t yearsPerCycle = 400;
inline constexpr std::uint32_t monthsPerCycle = 12 * yearsPerCycle;
inline constexpr std::uint32_t daysPerCycle = 146'097;

/// The days from the start of a cycle to the start of one of its months, counted from 0.
constexpr std::int64_t daysBeforeMonthOfCycle(std::int64_t monthOfCycle) {
    constexpr int daysBeforeMonth[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    const std::int64_t year = monthOfCycle / 12;
    const std::int64_t month = monthOfCycle % 12;
    const std::int64_t februaries = month >= 2 ? year + 1 : year;
    const std::int64_t leapDays = (februaries + 3) / 4 - (februaries + 99) / 100 + (februaries + 399) / 400;
    return 365 * year + daysBeforeMonth[month] + leapDays;
}

/// The days from the start of year 0 to the start of the month that comes `months` later.
inline Decimal daysBeforeMonth(const Decimal& months) {
    const auto [cycles, monthOfCycle] = months.dividedBy(monthsPerCycle);
    return cycles * daysPerCycle + Decimal(daysBeforeMonthOfCycle(*monthOfCycle.toInteger()));
}

} // namespace xsd::datatypes::calendar
