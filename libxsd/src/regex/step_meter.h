#pragma once

#include <cstddef>
#include <functional>

namespace xsd::regex {

/// Is told of work as it is done, and ends that work by throwing. A step is a few nanoseconds, or four bytes of memory.
using StepMeter = std::function<void(std::size_t steps)>;

inline constexpr std::size_t bytesPerStep = 4;

} // namespace xsd::regex
