#include "datatypes/date_time.h"

#include "support/text.h"

#include <cstdlib>

namespace xsd::datatypes {
namespace {

/// The properties that values of a type have.
struct Shape {
    bool year = false;
    bool month = false;
    bool day = false;
    bool time = false;
};

Shape shapeOf(Builtin type) {
    switch (type) {
    case Builtin::Time:
        return {.time = true};
    case Builtin::Date:
        return {.year = true, .month = true, .day = true};
    case Builtin::GYearMonth:
        return {.year = true, .month = true};
    case Builtin::GYear:
        return {.year = true};
    case Builtin::GMonthDay:
        return {.month = true, .day = true};
    case Builtin::GDay:
        return {.day = true};
    case Builtin::GMonth:
        return {.month = true};
    default:
        return {.year = true, .month = true, .day = true, .time = true};
    }
}

/// Reads the fields of a date or time, leaving their ranges unchecked.
class FieldReader {
public:
    FieldReader(std::string_view text, DateTime& value) : rest_(text), value_(value) {}

    bool read(Shape shape) {
        const bool hasDate = shape.year || shape.month || shape.day;
        if (hasDate && (!readDate(shape) || (shape.time && !skip('T')))) {
            return false;
        }
        return (!shape.time || readTime()) && readTimezone() && rest_.empty();
    }

    bool yearTooLarge() const { return yearTooLarge_; }
    bool timezoneInRange() const { return timezoneInRange_; }

private:
    bool skip(char expected) {
        if (rest_.empty() || rest_.front() != expected) {
            return false;
        }
        rest_.remove_prefix(1);
        return true;
    }

    [[gnu::always_inline]] bool readTwoDigits(int& field) {
        if (rest_.size() < 2 || !isDigit(rest_[0]) || !isDigit(rest_[1])) {
            return false;
        }
        field = (rest_[0] - '0') * 10 + (rest_[1] - '0');
        rest_.remove_prefix(2);
        return true;
    }

    std::string_view takeDigits() {
        std::size_t count = 0;
        while (count < rest_.size() && isDigit(rest_[count])) {
            ++count;
        }
        const std::string_view digits(rest_.data(), count);
        rest_.remove_prefix(count);
        return digits;
    }

    bool readYear() {
        const bool negative = skip('-');
        const std::string_view digits = takeDigits();
        if (digits.size() < 4 || (digits.size() > 4 && digits.front() == '0')) {
            return false;
        }
        yearTooLarge_ = digits.size() > DateTime::mostYearDigits;
        std::int64_t year = 0;
        for (const char digit : digits.substr(0, DateTime::mostYearDigits)) {
            year = year * 10 + (digit - '0');
        }
        value_.year = negative ? -year : year;
        return true;
    }

    /// A hyphen stands in for a missing year, and nothing for a missing month: --12-31 and ---31.
    bool readDate(Shape shape) {
        const bool startsWell = shape.year ? readYear() : skip('-');
        if (!startsWell) {
            return false;
        }
        if ((shape.month || shape.day) && !skip('-')) {
            return false;
        }
        if (shape.month && !readTwoDigits(value_.month)) {
            return false;
        }
        return !shape.day || (skip('-') && readTwoDigits(value_.day));
    }

    bool readTime() {
        if (!readTwoDigits(value_.hour) || !skip(':') || !readTwoDigits(value_.minute) || !skip(':') ||
            !readTwoDigits(value_.second)) {
            return false;
        }
        if (!skip('.')) {
            return true;
        }
        const std::string_view digits = takeDigits();
        value_.fraction = digits.substr(0, digits.find_last_not_of('0') + 1);
        return !digits.empty();
    }

    bool readTimezone() {
        if (rest_.empty()) {
            return true;
        }
        if (skip('Z')) {
            value_.timezone = 0;
            return true;
        }
        const bool west = skip('-');
        int hours = 0;
        int minutes = 0;
        if (!(west || skip('+')) || !readTwoDigits(hours) || !skip(':') || !readTwoDigits(minutes)) {
            return false;
        }
        const int offset = hours * 60 + minutes;
        timezoneInRange_ = minutes < 60 && offset <= 14 * 60;
        value_.timezone = west ? -offset : offset;
        return true;
    }

    std::string_view rest_;
    DateTime& value_;
    bool yearTooLarge_ = false;
    bool timezoneInRange_ = true;
};

DateTimeFault checkRanges(const DateTime& value, Version version) {
    if (value.year == 0 && version == Version::Xsd10) {
        return DateTimeFault::YearZero;
    }
    if (value.month < 1 || value.month > 12) {
        return DateTimeFault::Month;
    }
    if (value.day < 1 || (value.day > 28 && value.day > daysInMonth(value.year, value.month))) {
        return DateTimeFault::Day;
    }
    if (value.hour > 24 || (value.hour == 24 && (value.minute != 0 || value.second != 0 || !value.fraction.empty()))) {
        return DateTimeFault::Hour;
    }
    if (value.minute > 59) {
        return DateTimeFault::Minute;
    }
    return value.second > 59 ? DateTimeFault::Second : DateTimeFault::None;
}

void appendPadded(std::string& text, std::int64_t number, std::size_t width = 2) {
    const std::string digits = std::to_string(number);
    text.append(digits.size() < width ? width - digits.size() : 0, '0');
    text += digits;
}

void appendDate(std::string& text, const DateTime& value, Shape shape) {
    if (!shape.year || value.year < 0) {
        text += '-';
    }
    if (shape.year) {
        appendPadded(text, std::abs(value.year), 4);
    }
    if (shape.month || shape.day) {
        text += '-';
    }
    if (shape.month) {
        appendPadded(text, value.month);
    }
    if (shape.day) {
        text += '-';
        appendPadded(text, value.day);
    }
}

void appendTime(std::string& text, const DateTime& value) {
    appendPadded(text, value.hour);
    text += ':';
    appendPadded(text, value.minute);
    text += ':';
    appendPadded(text, value.second);
    if (!value.fraction.empty()) {
        text += '.';
        text += value.fraction;
    }
}

void appendTimezone(std::string& text, int minutesEast) {
    if (minutesEast == 0) {
        text += 'Z';
        return;
    }
    text += minutesEast < 0 ? '-' : '+';
    appendPadded(text, std::abs(minutesEast) / 60);
    text += ':';
    appendPadded(text, std::abs(minutesEast) % 60);
}

} // namespace

DateTimeFault DateTime::read(std::string_view text, Builtin type, Version version) {
    FieldReader reader(text, *this);
    if (!reader.read(shapeOf(type))) {
        return DateTimeFault::Syntax;
    }
    if (reader.yearTooLarge()) {
        return DateTimeFault::YearTooLarge;
    }
    if (const DateTimeFault fault = checkRanges(*this, version); fault != DateTimeFault::None) {
        return fault;
    }
    if (!reader.timezoneInRange()) {
        return DateTimeFault::Timezone;
    }
    if (type == Builtin::DateTimeStamp && !timezone) {
        return DateTimeFault::MissingTimezone;
    }
    if (hour == 24) {
        hour = 0;
        if (type != Builtin::Time) {
            addMinutes(24 * 60);
        }
    }
    return DateTimeFault::None;
}

std::optional<DateTime> DateTime::parse(std::string_view text, Builtin type, Version version) {
    DateTime value;
    return value.read(text, type, version) == DateTimeFault::None ? std::optional(std::move(value)) : std::nullopt;
}

std::string DateTime::format(Builtin type, Version version) const {
    const Shape shape = shapeOf(type);
    const DateTime value = version == Version::Xsd10 && shape.time && timezone ? inTimezone(0) : *this;
    std::string text;
    if (type != Builtin::Time) {
        appendDate(text, value, shape);
        text += shape.time ? "T" : "";
    }
    if (shape.time) {
        appendTime(text, value);
    }
    if (value.timezone) {
        appendTimezone(text, *value.timezone);
    }
    return text;
}

} // namespace xsd::datatypes
