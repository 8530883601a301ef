#pragma once

#include "datatypes/datatype.h"

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::generate {

/// A pattern that matches any one character.
inline constexpr const char* anyCharacterPattern = "[\\s\\S]";

/// A pattern that matches this text alone.
std::string literalPattern(std::string_view text);

/// The pattern of XSD for the texts in which fn:matches finds `regex`. Anchors count only at the ends of its
/// outermost branches, and back-references not at all, so check the outcome.
std::string patternOfMatches(std::string_view regex);

/// Calls `take` until it returns true, with texts that have the type's lexical form and length, and match the patterns
/// of all its steps and the `further` ones. Those that differ least from a guide come first, which is how bounds get
/// their say. The search has a fixed budget.
bool searchPatterns(const datatypes::Datatype& type, std::vector<std::string> further,
                    std::span<const std::string> guides, const std::function<bool(const std::string&)>& take);

} // namespace xsd::generate
