#pragma once

#include "load/build_context.h"

namespace xsd::load {

void defineComplexType(BuildContext& context, NodeSite site, model::ComplexType& type);

/// The definition follows later, because it may be built on the very type or group that holds its element.
const model::ComplexType& declareAnonymousComplexType(BuildContext& context, NodeSite site,
                                                      const model::Component& parent);

} // namespace xsd::load
