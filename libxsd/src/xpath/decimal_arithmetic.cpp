#include "xpath/decimal_arithmetic.h"

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace xsd::xpath {
namespace {

using datatypes::Decimal;

constexpr std::int64_t extraPlaces = 18;

std::int64_t placesOf(const Decimal& number) {
    return static_cast<std::int64_t>(number.view().fraction.size());
}

/// The number times ten to the power of `places`, which is at least its own places.
mpz_class scaledUp(const Decimal& number, std::int64_t places) {
    const datatypes::DecimalView view = number.view();
    std::string digits = view.negative ? "-0" : "0";
    digits.append(view.whole).append(view.fraction).append(static_cast<std::size_t>(places - placesOf(number)), '0');
    return mpz_class(digits, 10);
}

Decimal scaledDown(const mpz_class& units, std::int64_t places) {
    std::string digits = mpz_class(abs(units)).get_str();
    if (places <= 0) {
        digits.append(static_cast<std::size_t>(-places), '0');
    } else {
        const auto count = static_cast<std::size_t>(places);
        digits.insert(0, count - std::min(count, digits.size()), '0');
        digits.insert(digits.size() - count, ".");
    }
    return *Decimal::parse((units < 0 ? "-" : "") + digits);
}

mpz_class divideRounding(const mpz_class& dividend, const mpz_class& divisor, Rounding rounding) {
    mpz_class floor;
    mpz_class rest;
    mpz_fdiv_qr(floor.get_mpz_t(), rest.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
    const int pastHalf = cmp(abs(rest) * 2, abs(divisor));
    const bool goesUp = rounding == Rounding::Ceiling || (rounding == Rounding::TowardsZero && floor < 0) ||
                        (rounding == Rounding::HalfUp && pastHalf >= 0) ||
                        (rounding == Rounding::HalfToEven && (pastHalf > 0 || (pastHalf == 0 && floor % 2 != 0)));
    return rest != 0 && goesUp ? mpz_class(floor + 1) : floor;
}

Decimal quotientTo(std::int64_t places, const Decimal& dividend, const Decimal& divisor, Rounding rounding) {
    const std::int64_t common = std::max(placesOf(dividend), placesOf(divisor));
    const mpz_class top = scaledUp(dividend, common + std::max<std::int64_t>(places, 0));
    const mpz_class bottom = scaledUp(divisor, common + std::max<std::int64_t>(-places, 0));
    return scaledDown(divideRounding(top, bottom, rounding), places);
}

} // namespace

Decimal product(const Decimal& left, const Decimal& right) {
    return scaledDown(scaledUp(left, placesOf(left)) * scaledUp(right, placesOf(right)),
                      placesOf(left) + placesOf(right));
}

Decimal quotient(const Decimal& dividend, const Decimal& divisor) {
    // A small quotient keeps as many significant digits as any other.
    const std::int64_t leadingZeros = std::ssize(divisor.view().whole) - std::ssize(dividend.view().whole) - 1;
    const std::int64_t places =
        extraPlaces + placesOf(dividend) + placesOf(divisor) + std::max<std::int64_t>(leadingZeros, 0);
    return quotientTo(places, dividend, divisor, Rounding::HalfToEven);
}

Decimal wholeQuotient(const Decimal& dividend, const Decimal& divisor, Rounding rounding) {
    return quotientTo(0, dividend, divisor, rounding);
}

Decimal rounded(const Decimal& number, Rounding rounding, std::int64_t places) {
    if (places >= placesOf(number)) {
        return number;
    }
    return places < -std::ssize(number.view().whole) ? Decimal() : quotientTo(places, number, Decimal(1), rounding);
}

Decimal shortestDecimal(double number, datatypes::Builtin type) {
    std::array<char, 32> buffer{};
    char* const first = buffer.data();
    char* const last = first + buffer.size();
    constexpr auto format = std::chars_format::scientific;
    const std::string text(first, type == datatypes::Builtin::Float
                                      ? std::to_chars(first, last, static_cast<float>(number), format).ptr
                                      : std::to_chars(first, last, number, format).ptr);
    const std::size_t mark = text.find('e');
    const Decimal mantissa = *Decimal::parse(text.substr(0, mark));
    return scaledDown(scaledUp(mantissa, placesOf(mantissa)), placesOf(mantissa) - std::stoi(text.substr(mark + 1)));
}

Decimal exactDecimal(double number) {
    // The denominator is a power of two, 2^n, so the number has n places.
    const mpq_class ratio(number);
    const std::size_t places = mpz_sizeinbase(ratio.get_den_mpz_t(), 2) - 1;
    mpz_class fives;
    mpz_ui_pow_ui(fives.get_mpz_t(), 5, places);
    return scaledDown(ratio.get_num() * fives, static_cast<std::int64_t>(places));
}

} // namespace xsd::xpath
