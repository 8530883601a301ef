#pragma once

#include "support/message.h"

/// Advice that names an option of the command line. A program that has a menu for it words these in its own way.
namespace xsd::remedy {

inline constexpr auto raiseLimit = MessagePattern("Raise it with --limit %1=N");
inline constexpr auto allowFolder = MessagePattern("allow its folder with --allow-dir %1");
inline constexpr auto mapToCopy = MessagePattern("map it to a local copy with --catalog");

} // namespace xsd::remedy
