#pragma once

#include "diagram/node_geometry.h"

namespace xsd::diagram {

/// Places the nodes in a row, in their order. An edge to the next node runs straight; the others that go forwards
/// arch above the row, and loops and those that go back run below it.
void layOutRow(Drawing& drawing, const TextMeasurer& measurer);

} // namespace xsd::diagram
