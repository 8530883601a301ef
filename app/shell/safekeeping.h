#pragma once

#include "core/journal.h"
#include "core/text_file.h"

#include <QFileSystemWatcher>

namespace studio {

class MainWindow;

/// Guards a window's work against crashes, and against other programs that write the same files.
class Safekeeping : public QObject {
    Q_OBJECT

public:
    Safekeeping(MainWindow& window, const QString& journalFolder);

    /// Asks what to do with the unsaved edits of a program that crashed, if there are any.
    void offerLeftovers();

private:
    void restore(const Journal::Entry& entry);
    void watchFiles();
    void takeInChanges();

    MainWindow& window_;
    QString journalFolder_;
    Journal journal_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
    /// For each file, the state of it that the user has been asked about.
    std::map<QString, std::optional<FileStamp>> asked_;
};

} // namespace studio
