#pragma once

#include "datatypes/builtin.h"
#include "xsd/diagnostic.h"

#include <string_view>

namespace xsd::datatypes {

/// What values of a built-in type are called: "an integer", "a date".
Message nounOf(Builtin type);

/// The likely reason why Value::parse() refuses a normalised text. Empty if there is nothing to add to
/// "it is not an integer".
Message lexicalCause(std::string_view text, Builtin type, Version version);

/// Points out a character that cannot be seen, or that looks like an ASCII one. Empty if there is none.
Message deceptiveCharacter(std::string_view text);

/// Names the first character if it is such a one: "a no-break space (U+00A0)". Otherwise empty.
Message deceptiveStart(std::string_view text);

} // namespace xsd::datatypes
