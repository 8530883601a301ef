#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "core/selection.h"
#include "model/lookup.h"

#include <QApplication>
#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>
#include <string_view>

using namespace studio;

namespace {

constexpr QSize canvasSize(1200, 800);
constexpr std::size_t manyNodes = 5000;

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// From choosing the view until it has been laid out and painted.
void timeFirstDrawing(Selection& selection, std::string_view kind, bool whole, const char* name) {
    DiagramView view(selection);
    view.resize(canvasSize);
    view.setOptions({.whole = whole});
    view.setKind(kind);
    QElapsedTimer timer;
    timer.start();
    view.show();
    view.waitUntilIdle();
    view.grab();
    std::printf("%-26s %8.1f ms  %5zu nodes\n", name, millisecondsOf(timer), view.canvas().drawing().nodes.size());
}

void timePanning(Canvas& canvas, const char* name) {
    constexpr int frames = 200;
    const xsd::diagram::Rect bounds = canvas.drawing().bounds;
    std::vector<double> times;
    for (int frame = 0; frame < frames; ++frame) {
        const xsd::diagram::Point at =
            canvas.drawing().nodes[canvas.drawing().nodes.size() * frame / frames].box.centre();
        QElapsedTimer timer;
        timer.start();
        canvas.centreOn({std::min(at.x, bounds.centre().x), at.y});
        canvas.repaint();
        times.push_back(millisecondsOf(timer));
    }
    std::ranges::sort(times);
    std::printf("%-26s %8.1f ms a frame at the median, %.1f ms at the 99th percentile  %5zu nodes\n", name,
                times[frames / 2], times[frames * 99 / 100], canvas.drawing().nodes.size());
}

void timeLargeDiagram(Selection& selection) {
    DiagramView view(selection);
    view.resize(canvasSize);
    view.show();
    for (int level = 0; level < 30 && view.canvas().drawing().nodes.size() < manyNodes; ++level) {
        view.changeDepth(1);
    }
    QApplication::processEvents();
    for (const auto& [zoom, name] : {std::pair(1.0, "panning at 100%"), {0.35, "panning at 35%"}}) {
        view.canvas().zoomAt(zoom, {});
        timePanning(view.canvas(), name);
    }
    view.canvas().fit();
    timePanning(view.canvas(), "panning, fitted");
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", qgetenv("QT_QPA_PLATFORM").isEmpty() ? "offscreen" : qgetenv("QT_QPA_PLATFORM"));
    const QApplication application(argc, argv);
    if (argc != 3) {
        std::fputs("usage: diagram_benchmark SCHEMA COMPONENT\n", stderr);
        return 2;
    }
    Selection selection;
    selection.setSchema(xsd::Schema::load({argv[1]}));
    const xsd::model::Lookup start = xsd::model::lookUp(*selection.model(), argv[2]);
    if (start.component == nullptr) {
        std::fprintf(stderr, "%s\n", start.problem.text().c_str());
        return 2;
    }
    selection.select(start.component);
    timeFirstDrawing(selection, "content", false, "content");
    timeFirstDrawing(selection, "types", false, "types");
    timeFirstDrawing(selection, "types", true, "types, whole schema");
    timeFirstDrawing(selection, "substitution", false, "substitution");
    timeFirstDrawing(selection, "substitution", true, "substitution, whole schema");
    timeFirstDrawing(selection, "graph", false, "graph");
    timeFirstDrawing(selection, "files", false, "files");
    timeLargeDiagram(selection);
    timeFirstDrawing(selection, "files", true, "files, whole schema");
}
