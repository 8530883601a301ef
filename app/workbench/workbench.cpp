#include "workbench/workbench.h"

#include "core/task_indicator.h"
#include "core/task_manager.h"

namespace studio {

Workbench::Workbench(QMainWindow& mainWindow, Settings storedSettings, const QString& folder)
    : window(mainWindow),
      settings(std::move(storedSettings)),
      dataFolder(folder),
      toolBar(*window.addToolBar(tr("Toolbar"))),
      statusBar(*new StatusBar(&window)),
      commands(*window.menuBar(), toolBar),
      area(documents, views, selection, commands),
      files(documents, area, messages, settings, commands),
      watcher(documents, messages),
      recovery(documents, area, messages, dataFolder + QLatin1String("/recovery")),
      navigator(documents, selection, area, files),
      edits(documents, area, navigator, messages, commands),
      queue(documents, selection, area, messages),
      panels(window),
      results(*new ResultList) {
    statusBar.add(new TaskIndicator(commands), 200);
    connect(&TaskManager::instance(), &TaskManager::failed, this, [this](const QString& title, const QString& reason) {
        messages.report(tr("This could not be finished: %1 (%2). You can still edit and save.").arg(title, reason));
    });

    panels.add(&results, tr("Results"), {PanelHost::Side::Bottom, 30});
    addPanelCommand(&results, "view.results", tr("&Results"), 390, "Alt+9");
    connect(&results, &ResultList::jumpRequested, this, [this](const SourcePlace& place) { navigator.jumpTo(place); });
    connect(&panels, &PanelHost::putAway, this, [this] {
        if (DocumentPage* page = area.currentPage()) {
            page->setFocus();
        }
    });
    refreshCommandsOnChanges();
}

Workbench::~Workbench() {
    // What the members announce while they are destroyed must not reach the conditions of parts that are gone.
    commands.forgetConditions();
    while (!parts_.empty()) {
        parts_.pop_back();
    }
}

void Workbench::refreshCommandsOnChanges() {
    connect(&area, &EditorArea::currentStateChanged, &commands, &Commands::refresh);
    connect(&documents, &DocumentManager::idleChanged, &commands, &Commands::refresh);
    connect(&documents, &DocumentManager::projectChanged, &commands, &Commands::refresh);
    connect(&selection, &Selection::schemaChanged, &commands, &Commands::refresh);
    connect(&selection, &Selection::historyChanged, &commands, &Commands::refresh);
}

Document* Workbench::currentDocument() const {
    return area.currentPage() != nullptr ? &area.currentPage()->document() : nullptr;
}

const Analysis* Workbench::latestAnalysis() const {
    const Document* document = currentDocument();
    return document != nullptr ? documents.analysis(*document) : nullptr;
}

void Workbench::showResults(const QString& title, std::vector<ResultList::Result> found) {
    results.setResults(title, std::move(found));
    panels.bringUp(&results);
}

QAction* Workbench::addPanelCommand(QWidget* panel, const std::string& id, const QString& text, int rank,
                                    const QString& keys) {
    return commands.add(id, text).in(menu::view, rank).keys(keys).runs(panel, [this, panel] { panels.toggle(panel); });
}

} // namespace studio
