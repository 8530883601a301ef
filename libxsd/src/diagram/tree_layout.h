#pragma once

#include "diagram/drawing.h"
#include "diagram/node_geometry.h"

namespace xsd::diagram {

/// Places a tree from left to right, with subtrees as close as their outlines allow, and routes its edges.
/// The first node is the root, and its box ends up with its left edge at x = 0 and its middle at y = 0.
void layOutTree(Drawing& drawing, const TextMeasurer& measurer);

} // namespace xsd::diagram
