#include "documents/file_watcher.h"

#include "core/message_bar.h"
#include "core/paths.h"
#include "core/prompt.h"
#include "documents/document_manager.h"

#include <QApplication>
#include <QFileInfo>

namespace studio {
namespace {

/// The innermost folder around the path that exists.
QString existingFolderOf(const QString& path) {
    QString folder = QFileInfo(path).path();
    while (!QFileInfo::exists(folder) && folder != QFileInfo(folder).path()) {
        folder = QFileInfo(folder).path();
    }
    return folder;
}

} // namespace

FileWatcher::FileWatcher(DocumentManager& documents, MessageBar& messages)
    : documents_(documents), messages_(messages) {
    settling_.setSingleShot(true);
    settling_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&settling_, &QTimer::timeout, this, &FileWatcher::takeInChanges);
    connect(&documents, &DocumentManager::analysed, this, &FileWatcher::watchFiles);
}

void FileWatcher::reloadChanged() {
    for (Document* document : documents_.all()) {
        checkExistence(*document);
        if (!document->isModified() && document->file().isChangedOnDisk()) {
            reload(*document);
        }
    }
    documents_.refresh();
}

void FileWatcher::checkExistence(Document& document) {
    const bool wasDeleted = document.isDeleted();
    document.checkExistence();
    if (document.isDeleted() && !wasDeleted) {
        messages_.advise(tr("Another program has deleted or moved '%1'. Saving puts it back.").arg(document.name()));
    }
}

void FileWatcher::reload(Document& document) {
    if (const QString error = document.reload(); !error.isEmpty()) {
        messages_.report(tr("'%1' has changed, but cannot be read again. %2.").arg(document.name(), error));
    }
}

QSet<QString> FileWatcher::filesInUse() const {
    QSet<QString> wanted;
    for (const Document* document : documents_.all()) {
        wanted.insert(document->path());
    }
    for (const std::string& path : documents_.findings().snapshot()->schemaFiles()) {
        wanted.insert(QString::fromStdString(path));
    }
    return wanted;
}

/// A file that is gone cannot be watched, so its folder is, until it is back. It may have left the schema with that.
void FileWatcher::watchFiles() {
    const QSet<QString> inUse = filesInUse();
    const QStringList watchedList = watcher_.files() + watcher_.directories();
    const QSet<QString> watched(watchedList.begin(), watchedList.end());
    const QSet<QString> candidates = documents_.all().empty() ? inUse : inUse + known_;
    QSet<QString> wanted;
    known_.clear();
    for (const QString& path : candidates) {
        if (isVirtualPath(path)) {
            continue;
        }
        const bool exists = watched.contains(path) || QFileInfo::exists(path);
        if (inUse.contains(path) || !exists) {
            known_.insert(path);
            wanted.insert(exists ? path : existingFolderOf(path));
        }
    }
    for (const QString& path : watched - wanted) {
        watcher_.removePath(path);
    }
    for (const QString& path : wanted - watched) {
        watcher_.addPath(path);
    }
}

void FileWatcher::takeInChanges() {
    if (QApplication::activeModalWidget() != nullptr) {
        settling_.start();
        return;
    }
    for (Document* document : documents_.all()) {
        checkExistence(*document);
        if (document->isModified() && document->file().isChangedOnDisk()) {
            askAboutConflict(*document);
        }
    }
    reloadChanged();
}

void FileWatcher::askAboutConflict(Document& document) {
    const std::optional<xsd::workspace::FileStamp> stamp = document.file().presentStamp();
    if (asked_[document.path()] == stamp) {
        return;
    }
    asked_[document.path()] = stamp;
    const Prompt prompt{QMessageBox::Warning,
                        tr("File Changed"),
                        tr("Another program has changed '%1', and you have unsaved edits to it.").arg(document.name()),
                        {{QMessageBox::Cancel, tr("&Keep My Edits")}, {QMessageBox::Discard, tr("&Load the File")}}};
    if (prompt.ask(messages_.window()) == QMessageBox::Discard) {
        reload(document);
    }
}

} // namespace studio
