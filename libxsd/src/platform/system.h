#pragma once

namespace xsd::platform {

#ifdef _WIN32
inline constexpr bool isWindows = true;
#else
inline constexpr bool isWindows = false;
#endif

} // namespace xsd::platform
