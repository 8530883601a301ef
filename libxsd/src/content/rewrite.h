#pragma once

#include "content/expression.h"
#include "xsd/options.h"

namespace xsd::content {

/// A model without ambiguity that is proved to accept the same sequences, with the same declarations. It is searched
/// for by merging neighbours, factoring out prefixes and dropping what is redundant. Nothing if none is found within a
/// fixed budget; for some models there is none.
std::optional<Expression> findUnambiguousRewrite(const Expression& expression, Version version);

} // namespace xsd::content
