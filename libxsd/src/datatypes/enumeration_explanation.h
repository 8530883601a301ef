#pragma once

#include "datatypes/datatype.h"

#include <span>

namespace xsd::datatypes {

/// "'a', 'b' or 'c'". Those past the first few are only counted.
Message allowedValues(std::span<const Facet> enumerations);

/// Why a value is none of these, or else what was expected. With Context::speller(), its cost does not grow with
/// their number.
Message enumerationCause(std::span<const Facet> enumerations, const TypedValue& typed, const Context& context);

} // namespace xsd::datatypes
