#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::datatypes {

/// A decimal number as digits in someone else's text, without leading or trailing zeros. Zero has no digits or sign.
struct DecimalView {
    bool negative = false;
    std::string_view whole;
    std::string_view fraction;

    /// Read the lexical forms of xs:decimal and xs:integer.
    static std::optional<DecimalView> parse(std::string_view text);
    static std::optional<DecimalView> parseInteger(std::string_view text);

    std::size_t totalDigits() const { return whole.size() + fraction.size(); }

    friend bool operator==(const DecimalView&, const DecimalView&) = default;
    friend std::strong_ordering operator<=>(const DecimalView& left, const DecimalView& right);
};

/// A decimal number of any size, with the exact arithmetic that dates and durations need.
class Decimal {
public:
    struct Division;

    Decimal() = default;
    explicit Decimal(std::int64_t value);
    explicit Decimal(const DecimalView& view);
    static std::optional<Decimal> parse(std::string_view text);

    DecimalView view() const;
    bool isZero() const { return digits_.empty(); }
    bool isNegative() const { return negative_; }
    bool isInteger() const { return wholeSize_ == digits_.size(); }
    /// Empty if the number has a fraction or does not fit.
    std::optional<std::int64_t> toInteger() const;
    /// The canonical form of XSD 1.1, in which an integer has no point.
    std::string format() const;

    Decimal operator-() const;
    Decimal operator+(const Decimal& other) const;
    Decimal operator-(const Decimal& other) const { return *this + -other; }
    Decimal operator*(std::uint32_t factor) const;
    Division dividedBy(std::uint32_t divisor) const;

    friend bool operator==(const Decimal&, const Decimal&) = default;
    friend std::strong_ordering operator<=>(const Decimal& left, const Decimal& right) {
        return left.view() <=> right.view();
    }

private:
    std::string digits_;
    std::size_t wholeSize_ = 0;
    bool negative_ = false;
};

/// The quotient is an integer, rounded down, so the remainder is never negative.
struct Decimal::Division {
    Decimal quotient;
    Decimal remainder;
};

} // namespace xsd::datatypes
