#include "shell/safekeeping.h"

#include "core/paths.h"
#include "editor/editor.h"
#include "shell/main_window.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

namespace studio {

Safekeeping::Safekeeping(MainWindow& window, const QString& journalFolder)
    : window_(window), journalFolder_(journalFolder), journal_(window.workspace(), journalFolder) {
    connect(&journal_, &Journal::failed, this, [this](const QString& reason) {
        window_.messages().report(tr("Unsaved edits would not survive a crash: %1").arg(reason));
    });
    // Another program may write a file in several steps.
    settling_.setSingleShot(true);
    settling_.setInterval(200);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&settling_, &QTimer::timeout, this, &Safekeeping::takeInChanges);
    connect(&window.workspace(), &Workspace::analysed, this, &Safekeeping::watchFiles);
}

void Safekeeping::offerLeftovers() {
    const Journal::Leftovers leftovers = Journal::findLeftovers(journalFolder_);
    for (const QString& file : leftovers.unreadable) {
        window_.messages().report(
            tr("The unsaved edits in '%1' are damaged or from a newer version. They are not used or changed.")
                .arg(file));
    }
    if (leftovers.entries.empty()) {
        return;
    }
    QStringList names;
    std::ranges::transform(leftovers.entries, std::back_inserter(names),
                           [](const Journal::Entry& entry) { return fileName(entry.documentPath); });
    QMessageBox prompt(
        QMessageBox::Question, tr("Unsaved Changes"),
        tr("XSD Studio ended unexpectedly, and has kept your unsaved edits to:\n\n%1").arg(names.join(u'\n')),
        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    prompt.setTextFormat(Qt::PlainText);
    prompt.button(QMessageBox::Yes)->setText(tr("&Restore"));
    prompt.button(QMessageBox::Cancel)->setText(tr("Ask &Next Time"));
    prompt.setDefaultButton(QMessageBox::Yes);
    const int answer = prompt.exec();
    if (answer == QMessageBox::Yes) {
        std::ranges::for_each(leftovers.entries, [this](const Journal::Entry& entry) { restore(entry); });
    }
    if (answer == QMessageBox::Discard || (answer == QMessageBox::Yes && journal_.flush())) {
        std::ranges::for_each(leftovers.entries, Journal::discard);
    }
}

/// The text comes back as an edit, so that Undo gives what the file holds.
void Safekeeping::restore(const Journal::Entry& entry) {
    Workspace& workspace = window_.workspace();
    Document* document = isVirtualPath(entry.documentPath) ? nullptr : workspace.open(entry.documentPath).document;
    if (document == nullptr || document->isModified()) {
        document = &workspace.create(workspace.unusedName(fileName(entry.documentPath)), {});
    }
    DocumentPage& page = *window_.area().pageOf(document);
    page.editor().replace({{{0, document->source()->text().size()}, entry.text}});
    page.editor().setCaret(0);
    window_.area().activate(page);
}

void Safekeeping::watchFiles() {
    QSet<QString> wanted;
    for (const Document* document : window_.workspace().documents()) {
        wanted.insert(document->path());
        if (const Analysis* analysis = window_.workspace().analysis(*document);
            analysis != nullptr && analysis->schema) {
            for (const auto& source : analysis->schema->documents()) {
                wanted.insert(QString::fromStdString(source->path()));
            }
        }
    }
    for (const QString& path : watcher_.files()) {
        if (!wanted.remove(path)) {
            watcher_.removePath(path);
        }
    }
    for (const QString& path : std::as_const(wanted)) {
        if (!isVirtualPath(path) && QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
}

void Safekeeping::takeInChanges() {
    if (QApplication::activeModalWidget() != nullptr) {
        return settling_.start();
    }
    for (Document* document : window_.workspace().documents()) {
        const std::optional<FileStamp> stamp = stampOf(document->path());
        if (!document->isModified() || !document->isChangedOnDisk() ||
            std::exchange(asked_[document->path()], stamp) == stamp) {
            continue;
        }
        QMessageBox prompt(
            QMessageBox::Warning, tr("File Changed"),
            tr("Another program has changed '%1', and you have unsaved edits to it.").arg(document->name()),
            QMessageBox::Discard | QMessageBox::Cancel, &window_);
        prompt.setTextFormat(Qt::PlainText);
        prompt.button(QMessageBox::Discard)->setText(tr("&Load the File"));
        prompt.button(QMessageBox::Cancel)->setText(tr("&Keep My Edits"));
        prompt.setDefaultButton(QMessageBox::Cancel);
        if (const QString error = prompt.exec() == QMessageBox::Discard ? document->reload() : QString();
            !error.isEmpty()) {
            window_.messages().report(error);
        }
    }
    window_.files().reloadChanged();
}

} // namespace studio
