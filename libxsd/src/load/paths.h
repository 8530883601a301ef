#pragma once

#include "load/context.h"

namespace xsd::load {

/// Parses the `xpath` of xs:selector or xs:field (c-selector-xpath, c-fields-xpaths).
/// After an error, the result has no alternatives.
model::PathExpression buildPathExpression(Context& context, Site site);

} // namespace xsd::load
