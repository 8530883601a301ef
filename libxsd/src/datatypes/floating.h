#pragma once

#include "datatypes/builtin.h"

#include <optional>
#include <string>
#include <string_view>

namespace xsd::datatypes {

/// Whether the text is in the lexical space of xs:float and xs:double. Only XSD 1.1 has +INF.
bool isFloating(std::string_view text, Version version);

/// Rounds to the precision of `type`, which is xs:float or xs:double. XSD 1.0 has no negative zero.
std::optional<double> parseFloating(std::string_view text, Builtin type, Version version);

/// The canonical form, such as 1.5E-3, with the fewest digits that give the same value again.
std::string formatFloating(double value, Builtin type);

} // namespace xsd::datatypes
