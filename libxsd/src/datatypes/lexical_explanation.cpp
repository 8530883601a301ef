#include "datatypes/lexical_explanation.h"

#include "datatypes/binary.h"
#include "datatypes/lexical.h"
#include "datatypes/value.h"
#include "support/assertion.h"
#include "support/message.h"
#include "support/text.h"
#include "support/version_notes.h"
#include "xml/character_check.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

bool parses(std::string_view text, Builtin type, Version version) {
    return Value::parse(text, type, version).has_value();
}

bool contains(std::string_view text, char c) {
    return text.find(c) != std::string_view::npos;
}

Message quoteCharacterAt(std::string_view text, std::size_t offset) {
    std::size_t end = offset;
    return nextCharacter(text, end) == ' ' ? message("a space") : quote(text.substr(offset, end - offset));
}

Message booleanCause(std::string_view text) {
    if (const std::string lowercase = asciiLowercase(text); parseBoolean(lowercase)) {
        return message("values are case-sensitive, so write %1", quote(lowercase));
    }
    return message("write 'true', 'false', '1' or '0'");
}

Message specialNumberCause(std::string_view text) {
    if (text == "+INF") {
        return message(version11::positiveInfinity);
    }
    const std::string word = asciiLowercase(text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0));
    if (word == "inf" || word == "infinity" || word == "nan") {
        return message("the special values are written 'INF', '-INF' and 'NaN'");
    }
    return {};
}

Message separatorCause(std::string_view text, Builtin type, Version version) {
    std::string withPoint(text);
    std::ranges::replace(withPoint, ',', '.');
    // A comma before exactly three digits may just as well separate thousands.
    const bool mayBeGrouping = text.size() >= 5 && text[text.size() - 4] == ',' && !text.starts_with("0,");
    if (isInteger(type) && !mayBeGrouping && DecimalView::parse(withPoint)) {
        return message("it has a decimal comma, and an integer has no fraction");
    }
    if (parses(withPoint, type, version)) {
        return mayBeGrouping ? message("write a point in place of a decimal comma, and nothing between thousands")
                             : message("it has a decimal comma; write %1", quote(withPoint));
    }
    std::string bare(text);
    std::erase_if(bare, [](char c) { return c == ',' || c == '.' || c == ' ' || c == '\'' || c == '_'; });
    if (DecimalView::parseInteger(bare)) {
        return isInteger(type) ? message("write the digits with nothing between them")
                               : message("write the digits with nothing between them but one decimal point");
    }
    const std::size_t stray =
        text.find_first_not_of(info(type).primitive == Builtin::Decimal ? "0123456789+-., " : "0123456789+-., eE");
    if (stray != std::string_view::npos && std::ranges::any_of(text, isDigit)) {
        return message("it cannot contain %1", quoteCharacterAt(text, stray));
    }
    return {};
}

Message numberCause(std::string_view text, Builtin type, Version version) {
    if (isInteger(type) && DecimalView::parse(text)) {
        return message("an integer has no decimal point");
    }
    if (info(type).primitive != Builtin::Decimal) {
        if (Message cause = specialNumberCause(text); !cause.empty()) {
            return cause;
        }
    } else if (parses(text, Builtin::Double, version)) {
        return isDigit(text.back()) ? message("only xs:float and xs:double allow an exponent")
                                    : message("only xs:float and xs:double have this value");
    }
    return separatorCause(text, type, version);
}

Message durationCause(Builtin type) {
    switch (type) {
    case Builtin::YearMonthDuration:
        return message("such durations are written P1Y6M");
    case Builtin::DayTimeDuration:
        return message("such durations are written P3DT4H30M");
    default:
        return message("durations are written P1Y2M3DT4H5M6S, or with only some of the parts, as in P3D and PT90M");
    }
}

Message dateTimeForm(Builtin type) {
    switch (type) {
    case Builtin::Date:
        return message("dates are written 2024-03-01");
    case Builtin::Time:
        return message("times are written 14:30:00");
    case Builtin::GYearMonth:
        return message("these are written 2024-03");
    case Builtin::GYear:
        return message("years are written with four digits, as in 2024");
    case Builtin::GMonthDay:
        return message("these are written --03-01");
    case Builtin::GDay:
        return message("days are written ---01");
    case Builtin::GMonth:
        return message("months are written --03");
    case Builtin::DateTimeStamp:
        return message("these are written 2024-03-01T14:30:00Z");
    default:
        return message("these are written 2024-03-01T14:30:00");
    }
}

Message dateTimeSyntaxCause(std::string_view text, Builtin type, Version version) {
    const Message form = dateTimeForm(type);
    if (type == Builtin::Date && parses(text, Builtin::DateTime, version)) {
        return message("%1, without a time", form);
    }
    if (info(type).primitive == Builtin::DateTime) {
        std::string joined(text);
        std::ranges::replace(joined, ' ', 'T');
        if (parses(joined, type, version)) {
            return message("a 'T' stands between the date and the time, as in %1", quote(joined));
        }
        if (parses(text, Builtin::Date, version)) {
            return message("the time is missing; %1", form);
        }
    }
    // Without a time before it, what looks like a short time zone is more likely a day or a year too many.
    const auto isZoneSign = [text](std::size_t fromEnd) {
        return contains(text, ':') && text.size() > fromEnd &&
               (text[text.size() - fromEnd] == '+' || text[text.size() - fromEnd] == '-');
    };
    const bool lacksLastField = parses(std::string(text) + ":00", type, version);
    if ((isZoneSign(3) && lacksLastField) ||
        (isZoneSign(5) && parses(std::string(text).insert(text.size() - 2, ":"), type, version))) {
        return message("time zones are written +01:00");
    }
    if (lacksLastField && contains(text, ':')) {
        return message("the seconds are missing; %1", form);
    }
    return form;
}

Message monthName(int month) {
    XSD_ASSERT(month >= 1 && month <= 12, return {});
    const Message names[] = {
        message("January"),   message("February"), message("March"),    message("April"),
        message("May"),       message("June"),     message("July"),     message("August"),
        message("September"), message("October"),  message("November"), message("December"),
    };
    return names[month - 1];
}

Message dayCause(const DateTime& value, Builtin type) {
    if (value.day == 0 || type == Builtin::GDay) {
        return message("days run from 01 to 31");
    }
    const int days = daysInMonth(value.year, value.month);
    if (type == Builtin::GMonthDay) {
        return message("%1 has at most %2 days", monthName(value.month), days);
    }
    return message("%1 %2 has %3 days", monthName(value.month), value.year, days);
}

Message dateTimeCause(std::string_view text, Builtin type, Version version) {
    DateTime value;
    switch (value.read(text, type, version)) {
    case DateTimeFault::YearZero:
        return message(version11::yearZero);
    case DateTimeFault::YearTooLarge:
        return message("years of more than %1 digits are not supported", DateTime::mostYearDigits);
    case DateTimeFault::Month:
        return message("there is no month %1; %2", value.month, dateTimeForm(type));
    case DateTimeFault::Day:
        return dayCause(value, type);
    case DateTimeFault::Hour:
        return message("the day ends at 24:00:00");
    case DateTimeFault::Minute:
        return message("minutes run from 00 to 59");
    case DateTimeFault::Second:
        return message("seconds run from 00 to 59");
    case DateTimeFault::Timezone:
        return message("time zones run from -14:00 to +14:00, with minutes from 00 to 59");
    case DateTimeFault::MissingTimezone:
        return message("the time zone is missing; add one such as 'Z' or '+01:00'");
    default:
        return dateTimeSyntaxCause(text, type, version);
    }
}

Message binaryCause(std::string_view text, Builtin type) {
    const bool isHex = type == Builtin::HexBinary;
    std::size_t count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (!isBinaryDigit(text[i], type) && (isHex || (text[i] != '=' && text[i] != ' '))) {
            return message("it cannot contain %1", quoteCharacterAt(text, i));
        }
        count += text[i] == ' ' ? 0 : 1;
    }
    if (isHex) {
        return message("it has an odd number of digits, and each byte takes two");
    }
    if (count % 4 != 0) {
        return message("its length, %1, is not a multiple of four; it may be cut short or lack its '=' padding", count);
    }
    return message("its '=' padding does not fit the data before it");
}

Message uriCause(std::string_view text) {
    switch (findUriFault(text)) {
    case UriFault::Escape:
        return message("a percent sign must be followed by two hexadecimal digits");
    case UriFault::SecondFragment:
        return message("it has more than one '#'");
    case UriFault::Scheme:
        return message("what stands before the first ':' must be a scheme, such as 'https'");
    default:
        return message("nothing follows the scheme");
    }
}

Message nameCause(std::string_view text, Builtin type) {
    const bool allowsColons = type == Builtin::Name || type == Builtin::NmToken;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t start = offset;
        const char32_t character = nextCharacter(text, offset);
        if (!xml::isNameChar(character) || (character == ':' && !allowsColons)) {
            return message("it cannot contain %1", quoteCharacterAt(text, start));
        }
        if (start == 0 && type != Builtin::NmToken && !xml::isNameStartChar(character)) {
            return message("it must start with a letter or '_', not %1", quoteCharacterAt(text, start));
        }
    }
    return {};
}

Message qNameCause(std::string_view text) {
    if (const auto parts = xml::splitQName(text)) {
        return message("the prefix %1 is not declared", quote(parts->prefix));
    }
    return contains(text, ':') ? message("write a name, or a prefix and a name with one colon between them")
                               : nameCause(text, Builtin::NcName);
}

Message deceptiveName(char32_t character) {
    switch (character) {
    case 0xA0:
    case 0x2007:
    case 0x202F:
        return message("a no-break space");
    case 0xAD:
        return message("a soft hyphen");
    case 0x2060:
    case 0xFEFF:
        return message("an invisible character");
    case 0x2212:
        return message("a typographic minus sign, not '-'");
    case 0x3000:
        return message("an ideographic space");
    default:
        break;
    }
    if (character >= 0x2000 && character <= 0x200A) {
        return message("a typographic space");
    }
    if (character >= 0x200B && character <= 0x200F) {
        return message("an invisible character");
    }
    if (character >= 0x2010 && character <= 0x2015) {
        return message("a typographic dash, not '-'");
    }
    return character >= 0xFF01 && character <= 0xFF5E ? message("a full-width form") : Message();
}

} // namespace

Message deceptiveStart(std::string_view text) {
    std::size_t offset = 0;
    const char32_t character = text.empty() ? 0 : nextCharacter(text, offset);
    const Message name = deceptiveName(character);
    return name.empty() ? name : message("%1 (%2)", name, xml::codePointName(character));
}

Message deceptiveCharacter(std::string_view text) {
    std::size_t position = 1;
    for (std::size_t offset = 0; offset < text.size(); ++position) {
        const char32_t character = nextCharacter(text, offset);
        if (const Message name = deceptiveName(character); !name.empty()) {
            const std::string octets = {static_cast<char>(character >> 8), static_cast<char>(character & 0xFF)};
            return message("character %1 (U+%2) is %3", position, encodeBinary(octets, Builtin::HexBinary), name);
        }
    }
    return {};
}

Message nounOf(Builtin type) {
    if (isInteger(type)) {
        return message("an integer");
    }
    switch (type) {
    case Builtin::Boolean:
        return message("a boolean");
    case Builtin::Decimal:
        return message("a decimal number");
    case Builtin::Float:
    case Builtin::Double:
        return message("a number");
    case Builtin::Duration:
        return message("a duration");
    case Builtin::YearMonthDuration:
        return message("a duration in years and months");
    case Builtin::DayTimeDuration:
        return message("a duration in days and time");
    case Builtin::DateTime:
    case Builtin::DateTimeStamp:
        return message("a date and time");
    case Builtin::Time:
        return message("a time");
    case Builtin::Date:
        return message("a date");
    case Builtin::GYearMonth:
        return message("a year and month");
    case Builtin::GYear:
        return message("a year");
    case Builtin::GMonthDay:
        return message("a month and day");
    case Builtin::GDay:
        return message("a day of the month");
    case Builtin::GMonth:
        return message("a month");
    case Builtin::HexBinary:
        return message("hexadecimal data");
    case Builtin::Base64Binary:
        return message("Base64 data");
    case Builtin::AnyUri:
        return message("a URI");
    case Builtin::Language:
        return message("a language code");
    case Builtin::QName:
    case Builtin::Notation:
        return message("a valid qualified name");
    default:
        return message("a valid xs:%1", info(type).name);
    }
}

Message lexicalCause(std::string_view text, Builtin type, Version version) {
    if (text.empty()) {
        return {};
    }
    if (Message cause = deceptiveCharacter(text); !cause.empty() && type != Builtin::AnyUri) {
        return cause;
    }
    if (isDateOrTime(type)) {
        return dateTimeCause(text, type, version);
    }
    switch (info(type).primitive) {
    case Builtin::Boolean:
        return booleanCause(text);
    case Builtin::Decimal:
    case Builtin::Float:
    case Builtin::Double:
        return numberCause(text, type, version);
    case Builtin::Duration:
        return durationCause(type);
    case Builtin::HexBinary:
    case Builtin::Base64Binary:
        return binaryCause(text, type);
    case Builtin::AnyUri:
        return uriCause(text);
    case Builtin::QName:
    case Builtin::Notation:
        return qNameCause(text);
    default:
        return type == Builtin::Language ? message("these are written like 'en' or 'de-CH'") : nameCause(text, type);
    }
}

} // namespace xsd::datatypes
