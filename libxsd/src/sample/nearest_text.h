#pragma once

#include "regex/pattern.h"

#include <functional>
#include <memory>
#include <span>
#include <string>

namespace xsd::generate {

/// Calls `take` until it returns true, with texts that match all the patterns. For each guide in turn it gives a few,
/// starting with the one that the fewest edits make of the guide. The search has a fixed budget.
bool proposeNearestTexts(std::span<const std::shared_ptr<const regex::Pattern>> patterns,
                         std::span<const std::string> guides, const std::function<bool(const std::string&)>& take);

} // namespace xsd::generate
