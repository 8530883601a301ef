#pragma once

#include "datatypes/builtin.h"

#include <cstdint>
#include <optional>
#include <string_view>

/// The lexical spaces that are too small for a file of their own. All take normalised text.
namespace xsd::datatypes {

std::optional<bool> parseBoolean(std::string_view text);

/// Why a text is not a URI reference of XSD 1.0, even with the characters escaped that XLink would escape.
enum class UriFault : std::uint8_t { None, Escape, SecondFragment, Scheme, NothingAfterScheme };
UriFault findUriFault(std::string_view text);

/// Whether the values of a built-in type are their own text: strings, URIs and the two special types.
bool isTextual(Builtin type);
/// Whether every normalised text is in the lexical space of a textual type.
bool isAnyText(Builtin type, Version version);
bool isValidText(std::string_view text, Builtin type, Version version);

} // namespace xsd::datatypes
