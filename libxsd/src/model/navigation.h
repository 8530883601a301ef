#pragma once

#include "model/schema.h"

#include <string>
#include <string_view>
#include <vector>

namespace xsd::model {

/// The components whose `parent` is this one, less those that it does not use.
std::vector<const Component*> partsOf(const Component& component);

/// Names a component by where it stands in its global owner, so that it can be found again after an edit.
std::string stableKey(const Component& component);

/// The component with that key or, if it is gone, the nearest one that held it. Null if there is none.
const Component* findByKey(const Schema& schema, std::string_view key);

/// The innermost component whose definition holds `offset`, in the document with that source or that path.
/// A particle or attribute use is given only where it is a reference; otherwise its declaration or group is.
const Component* componentAt(const Schema& schema, const Source& source, std::size_t offset);

} // namespace xsd::model
