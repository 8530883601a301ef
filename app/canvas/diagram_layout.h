#pragma once

#include "canvas/graph_layout.h"
#include "diagram/drawing.h"
#include "diagram/node_geometry.h"

namespace studio {

/// Lays out any drawing in the way that it asks for: a tree or a row at once, and a general graph through Graphviz.
class DiagramLayout {
public:
    /// Whether start() returns before such a drawing is laid out.
    static bool runsInBackground(const xsd::diagram::Drawing& drawing);

    /// Cancels any layout that is under way. `done` may be called before this returns.
    void start(xsd::diagram::Drawing drawing, const xsd::diagram::TextMeasurer& measurer, GraphLayout::Done done);
    void cancel() { graphs_.cancel(); }
    void waitUntilIdle() { graphs_.waitUntilIdle(); }

private:
    GraphLayout graphs_;
};

/// Lays a drawing out before it returns, so for a general graph it waits for Graphviz.
/// Returns why that failed, or nothing.
QString layOutNow(xsd::diagram::Drawing& drawing, const xsd::diagram::TextMeasurer& measurer);

} // namespace studio
