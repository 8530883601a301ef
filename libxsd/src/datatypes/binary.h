#pragma once

#include "datatypes/builtin.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// In each of these, `type` is xs:hexBinary or xs:base64Binary.
namespace xsd::datatypes {

/// Empty if the text is not valid. Base64 may have white space anywhere, so it need not be collapsed first.
std::optional<std::size_t> octetCount(std::string_view text, Builtin type);
std::optional<std::string> decodeBinary(std::string_view text, Builtin type);
/// The canonical form.
std::string encodeBinary(std::string_view octets, Builtin type);

/// Leaves out the padding character.
bool isBinaryDigit(char c, Builtin type);

} // namespace xsd::datatypes
