#pragma once

#include "xsd/source.h"

#include <string>

namespace studio {

/// Puts `text`, which is UTF-8, in the place of the bytes in `span`.
struct TextEdit {
    xsd::Span span;
    std::string text;
};

} // namespace studio
