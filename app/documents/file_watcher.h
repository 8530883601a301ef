#pragma once

#include "documents/document.h"

#include <QFileSystemWatcher>
#include <QSet>
#include <QTimer>

#include <map>

namespace studio {

class DocumentManager;
class MessageBar;

/// Notices when other programs write to the open files, or to those of their schemas.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher(DocumentManager& documents, MessageBar& messages);

    /// Takes in what other programs have written, but never at the cost of unsaved edits.
    void reloadChanged();

private:
    QSet<QString> filesInUse() const;
    void watchFiles();
    void checkExistence(Document& document);
    void takeInChanges();
    void askAboutConflict(Document& document);
    void reload(Document& document);

    DocumentManager& documents_;
    MessageBar& messages_;
    QFileSystemWatcher watcher_;
    /// The files that are in use, and those that were until they vanished.
    QSet<QString> known_;
    /// Another program may write a file in several steps.
    QTimer settling_;
    /// For each file, the state of it that the user has been asked about.
    std::map<QString, std::optional<xsd::workspace::FileStamp>> asked_;
};

} // namespace studio
