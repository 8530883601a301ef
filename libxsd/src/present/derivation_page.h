#pragma once

#include "present/inspector_page.h"

namespace xsd::present {

/// What one step of derivation changed: the particles, attributes and facets that the type adds, narrows or removes,
/// with the base's beside its own. Any component but a type gets its componentPage().
InspectorPage derivationPage(const model::Schema& schema, const model::Component& component, std::size_t mostRows);

} // namespace xsd::present
