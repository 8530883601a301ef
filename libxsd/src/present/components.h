#pragma once

#include "support/place.h"
#include "xsd/schema.h"

#include <string>
#include <string_view>

namespace xsd::model {
struct Component;
class Schema;
} // namespace xsd::model

/// Components as opaque handles: a caller may keep, compare and pass them on, and asks these functions about them.
/// A handle is valid while any copy of its xsd::Schema lives.
namespace xsd::present {

/// The same object for every copy of the schema, so its address tells one load from another.
const model::Schema& componentsOf(const xsd::Schema& schema);

/// Names the component by where it stands in its global owner, so that it can be found again after an edit.
std::string keyOf(const model::Component& component);

/// The component with that key or, if it is gone, the nearest one that held it. Null if there is none.
const model::Component* findByKey(const xsd::Schema& schema, std::string_view key);

/// Where the component is defined; empty if it is built in.
Place placeOf(const model::Component& component);

/// The type of a declaration or of a reference to one, or the component itself if it is a type. Otherwise null.
const model::Component* relevantTypeOf(const model::Component& component);

bool hasName(const model::Component& component);

/// Whether the component is a type that does more than restrict anyType.
bool isDerivedType(const model::Component& component);

} // namespace xsd::present
