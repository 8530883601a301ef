#include "shell/stepping.h"

#include "core/workspace.h"
#include "editor/editor_pane.h"
#include "editor/spotlight.h"
#include "panels/problem_list.h"
#include "shell/commands.h"
#include "shell/docks.h"
#include "shell/editor_area.h"
#include "shell/navigator.h"
#include "teaching/content_panel.h"
#include "teaching/playground.h"

#include <QApplication>

#include <utility>

namespace studio {

Stepping::Stepping(Workspace& workspace, EditorArea& area, Navigator& navigator, Docks& docks, const Commands& commands)
    : workspace_(workspace), area_(area), navigator_(navigator), docks_(docks) {
    connect(&docks.contentModel(), &ContentPanel::stepped, this, &Stepping::light);
    connect(&docks.problems(), &ProblemList::replayRequested, this, &Stepping::replay);
    connect(&workspace, &Workspace::analysed, this, &Stepping::startPendingReplay, Qt::QueuedConnection);
    commands.handle(Command::Playground, this, [this] { openPlayground(*area_.window()); });
}

void Stepping::light(const std::vector<xsd::Place>& particles, xsd::Span child) {
    for (DocumentPage* page : area_.pages()) {
        std::vector<xsd::Span> spans;
        for (const xsd::Place& place : particles) {
            if (place && QString::fromStdString(place.source->path()) == page->document().path()) {
                spans.push_back(place.span);
            }
        }
        if (page == area_.currentPage() && child.size() > 0) {
            spans.push_back(child);
        }
        page->pane().spotlight().setSpans(
            workspace_.currentAnalysis(page->document()) != nullptr ? spans : std::vector<xsd::Span>());
    }
}

void Stepping::replay(const Problem& problem) {
    pending_ = problem.replay;
    navigator_.jumpTo(problem.place);
    if (workspace_.isIdle()) {
        startPendingReplay();
    }
}

void Stepping::startPendingReplay() {
    if (const auto replay = std::exchange(pending_, nullptr)) {
        docks_.showContentModel();
        docks_.contentModel().replay(*replay);
    }
}

} // namespace studio
