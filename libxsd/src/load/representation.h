#pragma once

#include "load/schema_node.h"
#include "support/reporter.h"

namespace xsd::load {

/// Checks the constraints on XML representations that one element and its children decide.
void checkRepresentation(const SchemaNode& node, Version version, Reporter& reporter);

} // namespace xsd::load
