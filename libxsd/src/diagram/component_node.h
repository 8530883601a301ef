#pragma once

#include "diagram/drawing.h"

namespace xsd::diagram {

/// How a component looks in any diagram. A particle or attribute use looks like what it stands for, with its bounds
/// or its use added. The node has no key and no place in a tree yet.
DiagramNode componentNode(const model::Component& component);

/// A note with the facets that the schema puts on the type. It has no lines if there are none.
DiagramNode facetsNode(const model::SimpleType& type);

} // namespace xsd::diagram
