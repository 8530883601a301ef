#include "documents/file_watcher.h"

#include "core/message_bar.h"
#include "core/paths.h"
#include "core/prompt.h"
#include "documents/document_manager.h"

#include <QApplication>
#include <QFileInfo>

namespace studio {

FileWatcher::FileWatcher(DocumentManager& documents, MessageBar& messages)
    : documents_(documents), messages_(messages) {
    settling_.setSingleShot(true);
    settling_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&settling_, &QTimer::timeout, this, &FileWatcher::takeInChanges);
    connect(&documents, &DocumentManager::analysed, this, &FileWatcher::watchFiles);
}

void FileWatcher::reloadChanged() {
    for (Document* document : documents_.all()) {
        if (!document->isModified() && document->file().isChangedOnDisk()) {
            reload(*document);
        }
    }
    documents_.refresh();
}

void FileWatcher::reload(Document& document) {
    if (const QString error = document.reload(); !error.isEmpty()) {
        messages_.report(tr("'%1' has changed, but cannot be read again. %2.").arg(document.name(), error));
    }
}

void FileWatcher::watchFiles() {
    QSet<QString> wanted;
    for (const Document* document : documents_.all()) {
        wanted.insert(document->path());
        const Analysis* analysis = documents_.analysis(*document);
        if (analysis == nullptr || !analysis->schema) {
            continue;
        }
        for (const SharedSource& source : analysis->schema->documents()) {
            wanted.insert(QString::fromStdString(source->path()));
        }
    }
    for (const QString& path : watcher_.files()) {
        const bool isStillWanted = wanted.remove(path);
        if (!isStillWanted) {
            watcher_.removePath(path);
        }
    }
    for (const QString& path : std::as_const(wanted)) {
        if (!isVirtualPath(path) && QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
}

void FileWatcher::takeInChanges() {
    if (QApplication::activeModalWidget() != nullptr) {
        settling_.start();
        return;
    }
    for (Document* document : documents_.all()) {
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
