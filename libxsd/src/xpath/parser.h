#pragma once

#include "xpath/context.h"
#include "xpath/syntax.h"

namespace xsd::xpath {

struct Parsed {
    Expr root;
    /// Those of the static context come first.
    std::size_t slotCount = 0;
};

/// Throws the first static error.
Parsed parse(std::string_view text, const StaticContext& context);

} // namespace xsd::xpath
