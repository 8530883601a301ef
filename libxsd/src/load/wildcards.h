#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// From xs:any or xs:anyAttribute.
const model::Wildcard& buildWildcard(BuildContext& context, NodeSite site, const model::Component& parent);

/// A wildcard like `first` that also allows what `second` does.
const model::Wildcard& uniteWildcards(BuildContext& context, const model::Wildcard& first,
                                      const model::Wildcard& second, const model::Component& owner);

/// A wildcard like `first` that allows only what `second` does too.
const model::Wildcard& intersectWildcards(BuildContext& context, const model::Wildcard& first,
                                          const model::Wildcard& second, const model::Component& owner);

} // namespace xsd::load
