#pragma once

#include "datatypes/builtin.h"
#include "datatypes/duration.h"

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::datatypes {

/// The first thing wrong with the text of a date or time.
enum class DateTimeFault : std::uint8_t {
    None,
    Syntax,
    YearZero,
    YearTooLarge,
    Month,
    Day,
    Hour,
    Minute,
    Second,
    Timezone,
    MissingTimezone,
};

/// The seven-property model of dates and times. Which properties are present depends on the type, which the value
/// does not keep; absent ones have the defaults below, so values of one type can be compared.
struct DateTime {
    static constexpr std::size_t mostYearDigits = 18;

    /// As written. XSD 1.0 cannot write year 0, but its rules for leap years and addition count as if it could.
    std::int64_t year = 1972;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
    /// The digits after the point of the seconds, without trailing zeros.
    std::string fraction;
    /// Minutes east of UTC.
    std::optional<int> timezone;

    static std::optional<DateTime> parse(std::string_view text, Builtin type, Version version);
    /// Like parse(), into a new value. After a fault, the properties up to the faulty one are filled in.
    DateTimeFault read(std::string_view text, Builtin type, Version version);
    /// The canonical form. XSD 1.0 writes a dateTime or time in UTC.
    std::string format(Builtin type, Version version) const;

    /// The same instant in another time zone. A value without one is only given it.
    DateTime inTimezone(int minutesEast) const;
    /// Moves the value by a few days at most.
    void addMinutes(int minutes);
    /// Adds the months, keeps the day within the month, and adds the seconds. Empty if the year grows too large.
    std::optional<DateTime> plus(const Duration& duration) const;
    /// Seconds since 0000-01-01T00:00:00Z. A value without a time zone is taken to be in UTC.
    Decimal timeOnTimeline() const;

    /// Identity: the same instant in two time zones gives different values.
    friend bool operator==(const DateTime&, const DateTime&) = default;
};

/// Unordered if only one has a time zone and they lie within 14 hours of each other.
std::partial_ordering compare(const DateTime& left, const DateTime& right);

int daysInMonth(std::int64_t year, int month);

} // namespace xsd::datatypes
