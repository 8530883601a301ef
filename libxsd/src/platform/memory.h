#pragma once

#include <cstddef>

namespace xsd::platform {

/// Asks the system for large pages behind a big block that is about to be filled, which takes three times as long in
/// small ones. It is only a hint.
void preferLargePages(void* start, std::size_t size);

} // namespace xsd::platform
