#pragma once

#include "xsd/source.h"

#include <string>

namespace xsd::present {

/// The line around a span for a list of results: its whitespace is collapsed, and a long one is cut on both sides.
std::string excerptAround(const Source& source, Span span);

} // namespace xsd::present
