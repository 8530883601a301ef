#pragma once

#include "present/inspector_page.h"

namespace xsd::present {

/// What one step of derivation changed: the particles, attributes and facets that the type adds, narrows or removes,
/// with the base's beside its own.
InspectorPage derivationPage(const model::TypeDefinition& type, std::size_t mostRows);

} // namespace xsd::present
