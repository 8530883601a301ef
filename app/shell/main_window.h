#pragma once

#include "core/selection.h"
#include "core/workspace.h"
#include "shell/changes.h"
#include "shell/command_line.h"
#include "shell/commands.h"
#include "shell/design_actions.h"
#include "shell/docks.h"
#include "shell/edit_actions.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "shell/file_drop.h"
#include "shell/job_actions.h"
#include "shell/lesson_actions.h"
#include "shell/message_bar.h"
#include "shell/navigator.h"
#include "shell/project_actions.h"
#include "shell/refactor_actions.h"
#include "shell/search_actions.h"
#include "shell/settings.h"
#include "shell/stepping.h"
#include "shell/typing_help.h"

#include <QMainWindow>

namespace studio {

/// Holds the parts of the program and wires them together. They are members in the order in which they need each other.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Settings settings = {});

    /// Opens what the command line names, or else the files of last time, or else the example. False if a named file
    /// could not be opened.
    bool start(const CommandLine& line);

    /// With the window's present size and layout.
    Settings settings() const;

    Workspace& workspace() { return workspace_; }
    Selection& selection() { return selection_; }
    const Commands& commands() const { return commands_; }
    EditorArea& area() { return area_; }
    Docks& docks() { return docks_; }
    LessonActions& lessons() { return lessons_; }
    Changes& changes() { return changes_; }
    FileActions& files() { return files_; }
    JobActions& jobs() { return jobs_; }
    ProjectActions& projects() { return projects_; }
    MessageBar& messages() { return messages_; }

    /// Returns once all background work has been delivered.
    void waitUntilIdle();

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void layOut();
    void restoreSession();
    void handleThemes();
    void handleLanguages();
    Document* openArgument(const FileArgument& file);
    void useLimits();
    void askForLimits();
    void useOptions(const CommandLine& line);
    void showTitle();
    void showAbout();

    Settings settings_;
    Workspace workspace_;
    Selection selection_;
    Commands commands_;
    MessageBar messages_;
    EditorArea area_;
    FileActions files_;
    EditActions edits_;
    Navigator navigator_;
    Docks docks_;
    Changes changes_;
    TypingHelp typing_;
    DesignActions design_;
    RefactorActions refactorings_;
    SearchActions searches_;
    ProjectActions projects_;
    JobActions jobs_;
    Stepping stepping_;
    LessonActions lessons_;
    FileDrop drop_;
};

} // namespace studio
