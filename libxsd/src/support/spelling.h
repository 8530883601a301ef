#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace xsd {

/// The index of the candidate that `word` is most likely a misspelling of, if any is close enough to suggest.
std::optional<std::size_t> closestSpelling(std::string_view word, std::span<const std::string_view> candidates);

} // namespace xsd
