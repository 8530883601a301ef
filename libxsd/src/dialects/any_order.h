#pragma once

#include "dialects/translation.h"

namespace xsd::dialects {

/// Lets the members of a sequence come in any order, which XSD's own `all` cannot say in every place.
void allowAnyOrder(Outline& sequence, SchemaOutline& schema, const Job& job);

} // namespace xsd::dialects
