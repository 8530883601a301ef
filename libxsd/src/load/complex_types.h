#pragma once

#include "load/context.h"

namespace xsd::load {

void defineComplexType(Context& context, Site site, model::ComplexType& type);

/// The definition follows later, because it may be built on the very type or group that holds its element.
const model::ComplexType& declareAnonymousComplexType(Context& context, Site site, const model::Component& parent);

} // namespace xsd::load
