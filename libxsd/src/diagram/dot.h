#pragma once

#include "diagram/node_geometry.h"

#include <string>
#include <string_view>

/// General graphs are laid out by Graphviz, which the caller runs as `dot -Tplain`.
namespace xsd::diagram {

/// Measures the nodes and labels, and describes the graph by their sizes alone: no text of a schema goes into it.
std::string dotInput(Drawing& drawing, const TextMeasurer& measurer);

/// Places the drawing as dot's output says. False if that does not account for all of it.
bool applyDotOutput(Drawing& drawing, std::string_view output);

} // namespace xsd::diagram
