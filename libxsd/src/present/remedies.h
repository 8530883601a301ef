#pragma once

namespace xsd::present {

/// Where a message template advises an option of xsdtool, gives the one that names the window's menu instead.
/// Any other is given back as it is.
const char* withMenusForOptions(const char* pattern);

} // namespace xsd::present
