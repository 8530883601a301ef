#pragma once

#include "regex/character_set.h"

#include <vector>

/// Case variants as XPath's flag i has them: characters with the same lower case or the same upper case.
namespace xsd::regex {

bool areCaseVariants(char32_t left, char32_t right);

/// The ranges, and after them the variants of their characters.
std::vector<CharacterRange> withCaseVariants(const std::vector<CharacterRange>& ranges);

} // namespace xsd::regex
