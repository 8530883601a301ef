#pragma once

#include "load/node.h"
#include "support/reporter.h"

namespace xsd::load {

/// Checks the constraints on XML representations that one element and its children decide.
void checkRepresentation(const Node& node, Version version, Reporter& reporter);

} // namespace xsd::load
