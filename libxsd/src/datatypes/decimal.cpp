#include "datatypes/decimal.h"

#include "support/assertion.h"
#include "support/text.h"

#include <algorithm>
#include <charconv>

namespace xsd::datatypes {
namespace {

template <bool AllowsPoint>
std::optional<DecimalView> scan(std::string_view text) {
    const char* position = text.data();
    const char* const end = position + text.size();
    const bool minus = position != end && *position == '-';
    if (minus || (position != end && *position == '+')) {
        ++position;
    }
    const char* const firstDigit = position;
    while (position != end && *position == '0') {
        ++position;
    }
    const char* const whole = position;
    while (position != end && isDigit(*position)) {
        ++position;
    }
    DecimalView number{.whole = {whole, position}};
    bool hasDigits = position != firstDigit;
    if (AllowsPoint && position != end && *position == '.') {
        const char* const fraction = ++position;
        while (position != end && isDigit(*position)) {
            ++position;
        }
        number.fraction = {fraction, position};
        hasDigits = hasDigits || position != fraction;
        while (number.fraction.ends_with('0')) {
            number.fraction.remove_suffix(1);
        }
    }
    if (position != end || !hasDigits) {
        return std::nullopt;
    }
    number.negative = minus && number.totalDigits() > 0;
    return number;
}

std::strong_ordering compareMagnitudes(const DecimalView& left, const DecimalView& right) {
    if (left.whole.size() != right.whole.size()) {
        return left.whole.size() <=> right.whole.size();
    }
    const std::strong_ordering order = left.whole <=> right.whole;
    return order != 0 ? order : left.fraction <=> right.fraction;
}

/// The digits of a number, padded with zeros on both sides of the point.
std::string aligned(const DecimalView& number, std::size_t wholeSize, std::size_t fractionSize) {
    std::string digits(wholeSize - number.whole.size(), '0');
    digits += number.whole;
    digits += number.fraction;
    digits.resize(wholeSize + fractionSize, '0');
    return digits;
}

Decimal fromAligned(bool negative, std::string_view digits, std::size_t wholeSize) {
    DecimalView number{.whole = digits.substr(0, wholeSize), .fraction = digits.substr(wholeSize)};
    number.whole.remove_prefix(std::min(number.whole.find_first_not_of('0'), wholeSize));
    number.fraction = number.fraction.substr(0, number.fraction.find_last_not_of('0') + 1);
    number.negative = negative && number.totalDigits() > 0;
    return Decimal(number);
}

std::uint64_t valueOf(char digit) {
    return static_cast<std::uint64_t>(digit - '0');
}

char digitOf(std::uint64_t value) {
    return static_cast<char>('0' + value);
}

} // namespace

std::optional<DecimalView> DecimalView::parse(std::string_view text) {
    return scan<true>(text);
}

std::optional<DecimalView> DecimalView::parseInteger(std::string_view text) {
    return scan<false>(text);
}

std::strong_ordering operator<=>(const DecimalView& left, const DecimalView& right) {
    if (left.negative != right.negative) {
        return right.negative <=> left.negative;
    }
    return left.negative ? compareMagnitudes(right, left) : compareMagnitudes(left, right);
}

Decimal::Decimal(std::int64_t value) : Decimal(*DecimalView::parseInteger(std::to_string(value))) {}

Decimal::Decimal(const DecimalView& view)
    : digits_(view.whole), wholeSize_(view.whole.size()), negative_(view.negative) {
    digits_ += view.fraction;
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
    const auto view = DecimalView::parse(text);
    return view ? std::optional(Decimal(*view)) : std::nullopt;
}

DecimalView Decimal::view() const {
    const std::string_view digits = digits_;
    return {negative_, digits.substr(0, wholeSize_), digits.substr(wholeSize_)};
}

std::optional<std::int64_t> Decimal::toInteger() const {
    const std::string text = format();
    std::int64_t value = 0;
    if (!isInteger() || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
        return std::nullopt;
    }
    return value;
}

std::string Decimal::format() const {
    const DecimalView number = view();
    std::string text = negative_ ? "-" : "";
    text += number.whole.empty() ? "0" : number.whole;
    if (!number.fraction.empty()) {
        text += '.';
        text += number.fraction;
    }
    return text;
}

Decimal Decimal::operator-() const {
    Decimal result = *this;
    result.negative_ = !negative_ && !isZero();
    return result;
}

Decimal Decimal::operator+(const Decimal& other) const {
    DecimalView larger = view();
    DecimalView smaller = other.view();
    if (compareMagnitudes(larger, smaller) < 0) {
        std::swap(larger, smaller);
    }
    const std::size_t wholeSize = larger.whole.size() + 1;
    const std::size_t fractionSize = std::max(larger.fraction.size(), smaller.fraction.size());
    std::string digits = aligned(larger, wholeSize, fractionSize);
    const std::string operand = aligned(smaller, wholeSize, fractionSize);
    const int sign = larger.negative == smaller.negative ? 1 : -1;
    int carry = 0;
    for (std::size_t i = digits.size(); i-- > 0;) {
        const int sum = (digits[i] - '0') + sign * (operand[i] - '0') + carry;
        carry = sum < 0 ? -1 : sum / 10;
        digits[i] = static_cast<char>('0' + sum - 10 * carry);
    }
    return fromAligned(larger.negative, digits, wholeSize);
}

Decimal Decimal::operator*(std::uint32_t factor) const {
    constexpr std::size_t factorDigits = 10;
    const std::size_t wholeSize = wholeSize_ + factorDigits;
    std::string digits = aligned(view(), wholeSize, digits_.size() - wholeSize_);
    std::uint64_t carry = 0;
    for (std::size_t i = digits.size(); i-- > 0;) {
        carry += valueOf(digits[i]) * factor;
        digits[i] = digitOf(carry % 10);
        carry /= 10;
    }
    return fromAligned(negative_, digits, wholeSize);
}

Decimal::Division Decimal::dividedBy(std::uint32_t divisor) const {
    XSD_ASSERT(divisor != 0, return {});
    std::string digits(view().whole);
    std::uint64_t rest = 0;
    for (char& digit : digits) {
        rest = rest * 10 + valueOf(digit);
        digit = digitOf(rest / divisor);
        rest %= divisor;
    }
    Division result{.quotient = fromAligned(negative_, digits, wholeSize_)};
    result.remainder = *this - result.quotient * divisor;
    if (result.remainder.isNegative()) {
        result.quotient = result.quotient - Decimal(1);
        result.remainder = result.remainder + Decimal(divisor);
    }
    return result;
}

} // namespace xsd::datatypes
