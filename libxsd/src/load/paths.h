#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// Parses the `xpath` of xs:selector or xs:field (c-selector-xpath, c-fields-xpaths).
/// After an error, the result has no alternatives.
model::PathExpression buildPathExpression(BuildContext& context, NodeSite site);

} // namespace xsd::load
