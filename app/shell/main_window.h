#pragma once

#include "documents/file_drop.h"
#include "shell/command_line.h"
#include "workbench/workbench.h"

#include <QMainWindow>

namespace studio {

/// Lays out the workbench, installs the features in it, and opens the first files.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Recovery journals and downloads go under `dataFolder`.
    MainWindow(Settings settings, const QString& dataFolder);

    /// Opens what the command line names, or else the files of last time, or else the example.
    void start(const CommandLine& line);

    /// With the window's present files, size and layout.
    Settings settings() const;

    Workbench& bench() { return bench_; }

    /// Handles events until all work is over. It stands in for the event loop of --screenshot and of the tests, and no
    /// command may call it.
    void runUntilIdle();

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void layOut();
    void restoreSession();
    void restoreTab(const Settings::OpenFile& file, Document& document);
    void openArgument(const FileArgument& file, const QStringList& schemas);
    void useOptions(const CommandLine& line);
    void showTitle();
    bool isIdle() const;

    Workbench bench_;
    FileDrop drop_;
};

} // namespace studio
