#pragma once

#include "model/schema.h"
#include "support/reporter.h"

namespace xsd::check {

/// Derivation Valid, for extension (cos-ct-extends) and restriction (derivation-ok-restriction), but for the comparison
/// of content models.
void checkDerivation(const model::Schema& schema, const model::ComplexType& type, Reporter& reporter);

} // namespace xsd::check
