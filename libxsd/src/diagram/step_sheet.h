#pragma once

#include "diagram/sheet.h"

namespace xsd::diagram {

/// What one step of derivation changed: the particles, attributes and facets that the type adds, narrows or removes,
/// with the base's beside its own.
Sheet stepSheet(const model::TypeDefinition& type, std::size_t mostRows);

} // namespace xsd::diagram
