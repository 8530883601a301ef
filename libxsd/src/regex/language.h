#pragma once

#include "regex/pattern.h"

#include <optional>
#include <string>
#include <vector>

/// Questions about all the texts that a pattern matches. Each search has a fixed budget.
namespace xsd::regex {

struct Examples {
    /// Both shortest first.
    std::vector<std::string> matching;
    std::vector<std::string> refused;
};

Examples examplesOf(const Pattern& pattern, std::size_t most);

struct Difference {
    /// The shortest text that the first pattern matches and the second does not.
    std::optional<std::string> witness;
    /// False if there is no witness among the texts that were tried, but not all could be.
    bool isCertain = true;
};

Difference findDifference(const Pattern& first, const Pattern& second);

} // namespace xsd::regex
