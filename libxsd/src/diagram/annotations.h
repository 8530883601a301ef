#pragma once

#include "diagram/drawing.h"

/// What any view can add to its nodes.
namespace xsd::diagram {

/// Counts the errors that lie in the text of each node's component or file.
void markErrors(Drawing& drawing, const std::vector<Diagnostic>& diagnostics);

/// Adds the first few lines of each component's documentation.
void addDocumentation(Drawing& drawing);

} // namespace xsd::diagram
