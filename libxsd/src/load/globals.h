#pragma once

#include "load/context.h"

namespace xsd::load {

/// Gives each top-level definition its component and its name, and applies the redefinitions.
void declareGlobals(Context& context);

/// Checks that each redefined type was derived from its original, once all are defined.
void checkRedefinedTypes(Context& context);

} // namespace xsd::load
