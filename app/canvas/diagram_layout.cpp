#include "canvas/diagram_layout.h"

#include "diagram/row_layout.h"
#include "diagram/tree_layout.h"

#include <utility>

namespace studio {

using namespace xsd::diagram;

bool DiagramLayout::runsInBackground(const Drawing& drawing) {
    return drawing.layout == Layout::Graph && !drawing.nodes.empty();
}

void DiagramLayout::start(Drawing drawing, const TextMeasurer& measurer, GraphLayout::Done done) {
    if (runsInBackground(drawing)) {
        graphs_.start(std::move(drawing), measurer, std::move(done));
        return;
    }
    cancel();
    if (drawing.layout == Layout::Row) {
        layOutRow(drawing, measurer);
    } else {
        layOutTree(drawing, measurer);
    }
    done(std::move(drawing), {});
}

QString layOutNow(Drawing& drawing, const TextMeasurer& measurer) {
    QString error;
    DiagramLayout layout;
    layout.start(std::exchange(drawing, {}), measurer, [&](Drawing placed, const QString& problem) {
        drawing = std::move(placed);
        error = problem;
    });
    layout.waitUntilIdle();
    return error;
}

} // namespace studio
