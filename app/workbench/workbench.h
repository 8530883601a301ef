#pragma once

#include "core/commands.h"
#include "core/message_bar.h"
#include "core/panel_host.h"
#include "core/preferences.h"
#include "core/selection.h"
#include "core/settings.h"
#include "core/status_bar.h"
#include "documents/crash_recovery.h"
#include "documents/document_manager.h"
#include "documents/document_views.h"
#include "documents/editor_area.h"
#include "documents/file_commands.h"
#include "documents/file_watcher.h"
#include "panels/result_list.h"
#include "workbench/command_queue.h"
#include "workbench/edit_applier.h"
#include "workbench/navigator.h"

#include <QMainWindow>
#include <QToolBar>

#include <memory>
#include <vector>

namespace studio {

/// All that a feature is handed. Features never include each other: what two of them share stands here.
/// The members are in the order in which they need each other.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// Recovery journals and downloads go under `folder`.
    Workbench(QMainWindow& mainWindow, Settings storedSettings, const QString& folder);
    ~Workbench() override;

    /// Makes a part of a feature from this workbench, and keeps it until the window closes.
    template <class Part>
    Part& install() {
        auto* part = new Part(*this);
        part->setParent(this);
        parts_.emplace_back(part);
        return *part;
    }

    /// Null if no document is open.
    Document* currentDocument() const;
    /// The latest analysis of the current document, which may be of an earlier revision. It may be null.
    const Analysis* latestAnalysis() const;
    /// Fills the Results panel, and brings it up.
    void showResults(const QString& title, std::vector<ResultList::Result> found);
    /// Adds a command to the View menu that goes to the panel, or puts it away.
    QAction* addPanelCommand(QWidget* panel, const std::string& id, const QString& text, int rank, const QString& keys);

    QMainWindow& window;
    Settings settings;
    const QString dataFolder;
    QToolBar& toolBar;
    StatusBar& statusBar;
    DocumentManager documents;
    Selection selection;
    Commands commands;
    Preferences preferences;
    DocumentViews views;
    MessageBar messages;
    EditorArea area;
    FileCommands files;
    FileWatcher watcher;
    CrashRecovery recovery;
    Navigator navigator;
    EditApplier edits;
    CommandQueue queue;
    PanelHost panels;
    ResultList& results;

signals:
    /// The window is about to open the files of last time.
    void restoringSession();
    /// The user wants to step through the example of a problem.
    void replayRequested(const studio::Problem& problem);

private:
    void refreshCommandsOnChanges();

    std::vector<std::unique_ptr<QObject>> parts_;
};

} // namespace studio
