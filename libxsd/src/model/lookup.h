#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"

#include <string_view>

namespace xsd::model {

struct Lookup {
    /// Null if there is no such component, or several.
    const Component* component = nullptr;
    /// A sentence that says why there is none.
    Message problem;
};

/// Finds a global component by the name that a user types: `local` or `{namespace}local`, optionally after
/// `element:` or `type:`. Without one of those, an element comes before a type, and both before the other kinds.
Lookup lookUp(const Schema& schema, std::string_view name);

} // namespace xsd::model
