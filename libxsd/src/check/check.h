#pragma once

#include "model/schema.h"
#include "support/reporter.h"

namespace xsd::check {

/// Checks the constraints on schema components that the loader has not needed in order to build them.
void checkComponents(const model::Schema& schema, Reporter& reporter);

} // namespace xsd::check
