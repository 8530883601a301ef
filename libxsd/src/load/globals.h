#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// Gives each top-level definition its component and its name, and applies the redefinitions.
void declareGlobals(BuildContext& context);

/// Checks that each redefined type was derived from its original, once all are defined.
void checkRedefinedTypes(BuildContext& context);

} // namespace xsd::load
