#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace xsd {

/// The index of the candidate that `word` is most likely a misspelling of, if any is close enough to suggest.
std::optional<std::size_t> closestSpelling(std::string_view word, std::span<const std::string_view> candidates);

/// How well `typed` abbreviates `name`, in any case: higher for letters that start words or follow each other, and for
/// short names. Nothing unless all its letters stand in the name, in order. Spaces are ignored.
std::optional<int> fuzzyScore(std::string_view typed, std::string_view name);

} // namespace xsd
