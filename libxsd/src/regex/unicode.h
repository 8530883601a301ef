#pragma once

#include "regex/character_set.h"

#include <optional>
#include <span>
#include <string_view>

namespace xsd::regex {

/// The letters that follow a backslash in a multi-character escape, in lower case.
inline constexpr std::string_view multiCharacterEscapes = "sicdw";

/// Whether `name` is a general category that a pattern may use, such as "L" or "Nd".
bool isCategory(std::string_view name);

/// Whether `name` is a block with its "Is" in front, such as "IsBasicLatin". The names of Unicode 3.1 count too.
bool isBlock(std::string_view name);
std::span<const std::string_view> blockNames();

/// The characters of a category, a block, or one of the multiCharacterEscapes. Empty for any other name.
std::optional<CharacterSet> namedCharacters(std::string_view name);

} // namespace xsd::regex
