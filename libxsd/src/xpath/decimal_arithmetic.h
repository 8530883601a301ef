#pragma once

#include "datatypes/builtin.h"
#include "datatypes/decimal.h"

#include <cstdint>

/// What XPath needs of decimals beyond addition. No divisor may be zero.
namespace xsd::xpath {

enum class Rounding : std::uint8_t { Floor, Ceiling, TowardsZero, HalfUp, HalfToEven };

datatypes::Decimal product(const datatypes::Decimal& left, const datatypes::Decimal& right);
/// Exact, or else rounded to 18 more places than the operands have between them.
datatypes::Decimal quotient(const datatypes::Decimal& dividend, const datatypes::Decimal& divisor);
datatypes::Decimal wholeQuotient(const datatypes::Decimal& dividend, const datatypes::Decimal& divisor,
                                 Rounding rounding = Rounding::TowardsZero);
/// To that many places after the point, or before it if negative. For Floor and Ceiling they must not be negative.
datatypes::Decimal rounded(const datatypes::Decimal& number, Rounding rounding, std::int64_t places = 0);

/// The decimal with the fewest digits that reads back as this finite xs:float or xs:double.
datatypes::Decimal shortestDecimal(double number, datatypes::Builtin type);
/// The decimal that equals a finite number.
datatypes::Decimal exactDecimal(double number);

} // namespace xsd::xpath
