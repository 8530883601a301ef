#pragma once

#include "xpath/atom.h"

#include <cstdint>

namespace xsd::xpath {

enum class Operator : std::uint8_t { Add, Subtract, Multiply, Divide, IntegerDivide, Modulo };

/// On numbers, durations, dates and times. An untyped operand counts as an xs:double.
Atom calculate(const Atom& left, Operator operation, const Atom& right);

/// Unary minus or plus.
Atom withSign(const Atom& operand, bool negative);

} // namespace xsd::xpath
