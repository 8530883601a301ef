#include "datatypes/floating.h"

#include "datatypes/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace xsd::datatypes {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

struct Scientific {
    DecimalView mantissa;
    DecimalView exponent;
};

std::optional<Scientific> scan(std::string_view text) {
    const auto isMark = [](char c) { return c == 'e' || c == 'E'; };
    const auto mark = static_cast<std::size_t>(std::ranges::find_if(text, isMark) - text.begin());
    const auto mantissa = DecimalView::parse(text.substr(0, mark));
    const auto exponent = mark == text.size() ? DecimalView() : DecimalView::parseInteger(text.substr(mark + 1));
    if (!mantissa || !exponent) {
        return std::nullopt;
    }
    return Scientific{*mantissa, *exponent};
}

std::optional<double> specialValue(std::string_view text, Version version) {
    if (text == "INF" || (text == "+INF" && version == Version::Xsd11)) {
        return infinity;
    }
    if (text == "-INF") {
        return -infinity;
    }
    if (text == "NaN") {
        return std::numeric_limits<double>::quiet_NaN();
    }
    return std::nullopt;
}

/// What a number rounds to if it is too large or too small for the type.
double outOfRange(const Scientific& number) {
    const DecimalView& mantissa = number.mantissa;
    const std::int64_t scale = mantissa.whole.empty()
                                   ? -static_cast<std::int64_t>(mantissa.fraction.find_first_not_of('0'))
                                   : static_cast<std::int64_t>(mantissa.whole.size());
    const double magnitude = (Decimal(number.exponent) + Decimal(scale)).isNegative() ? 0.0 : infinity;
    return mantissa.negative ? -magnitude : magnitude;
}

template <class Precision>
double convert(std::string_view text, const Scientific& number) {
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    Precision value = 0;
    const std::errc error = std::from_chars(text.data(), text.data() + text.size(), value).ec;
    return error == std::errc() ? value : outOfRange(number);
}

template <class Precision>
std::string shortestScientific(Precision value) {
    std::array<char, 32> buffer{};
    char* const begin = buffer.data();
    return {begin, std::to_chars(begin, begin + buffer.size(), value, std::chars_format::scientific).ptr};
}

} // namespace

bool isFloating(std::string_view text, Version version) {
    return scan(text) || specialValue(text, version);
}

std::optional<double> parseFloating(std::string_view text, Builtin type, Version version) {
    const std::optional<Scientific> number = scan(text);
    if (!number) {
        return specialValue(text, version);
    }
    const double value = type == Builtin::Float ? convert<float>(text, *number) : convert<double>(text, *number);
    return value == 0 && version == Version::Xsd10 ? 0.0 : value;
}

std::string formatFloating(double value, Builtin type) {
    if (std::isnan(value)) {
        return "NaN";
    }
    if (std::isinf(value)) {
        return value < 0 ? "-INF" : "INF";
    }
    const std::string text =
        type == Builtin::Float ? shortestScientific(static_cast<float>(value)) : shortestScientific(value);
    const std::size_t mark = text.find('e');
    std::string result = text.substr(0, mark);
    result += result.find('.') == std::string::npos ? ".0E" : "E";
    return result + Decimal::parse(text.substr(mark + 1))->format();
}

} // namespace xsd::datatypes
