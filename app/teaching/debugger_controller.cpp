#include "teaching/debugger_controller.h"

#include "editor/editor_pane.h"
#include "editor/spotlight.h"
#include "teaching/content_panel.h"
#include "teaching/playground.h"
#include "workbench/workbench.h"

namespace studio {

DebuggerController::DebuggerController(Workbench& bench) : bench_(bench), panel_(new ContentPanel(bench.selection)) {
    // The debugger needs more height than a list does.
    bench.panels.add(panel_, tr("Content Model"), {PanelHost::Side::Bottom, 20, 0.4});
    bench.addPanelCommand(panel_, "view.content-model", tr("Content Model Debu&gger"), 380, "Alt+8");
    bench.commands.add("teaching.playground", tr("&Playground for Models and Patterns"))
        .in(menu::help, 120)
        .keys("Ctrl+Shift+M")
        .icon(Icon::Play)
        .runs(this, [this] { openPlayground(bench_.window); });
    connect(panel_, &ContentPanel::stepped, this, &DebuggerController::light);
    connect(&bench, &Workbench::replayRequested, this, &DebuggerController::goToProblem);
}

void DebuggerController::light(const std::vector<xsd::Place>& particles, xsd::Span child) {
    for (DocumentPage* page : bench_.area.pages()) {
        std::vector<xsd::Span> spans;
        for (const xsd::Place& place : particles) {
            if (place && QString::fromStdString(place.source->path()) == page->document().path()) {
                spans.push_back(place.span);
            }
        }
        if (page == bench_.area.currentPage() && child.size() > 0) {
            spans.push_back(child);
        }
        // The spans are of the text that was analysed.
        if (bench_.documents.currentAnalysis(page->document()) == nullptr) {
            spans.clear();
        }
        page->pane().spotlight().setSpans(spans);
    }
}

void DebuggerController::goToProblem(const Problem& problem) {
    bench_.navigator.jumpTo(problem.place, [this, example = problem.replay] { replayWhenLoaded(example); });
}

void DebuggerController::replayWhenLoaded(const std::shared_ptr<const xsd::Replay>& example) {
    bench_.queue.runOnSelection([this, example] {
        bench_.panels.bringUp(panel_);
        panel_->replay(*example);
    });
}

} // namespace studio
