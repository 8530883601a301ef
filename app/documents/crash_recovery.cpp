#include "documents/crash_recovery.h"

#include "core/message_bar.h"
#include "core/paths.h"
#include "core/prompt.h"
#include "documents/document_manager.h"
#include "documents/editor_area.h"
#include "editor/editor.h"

#include <algorithm>

namespace studio {

CrashRecovery::CrashRecovery(DocumentManager& documents, EditorArea& area, MessageBar& messages,
                             const QString& journalFolder)
    : documents_(documents),
      area_(area),
      messages_(messages),
      journalFolder_(journalFolder),
      journal_(documents, journalFolder) {
    connect(&journal_, &Journal::failed, this, [this](const QString& reason) {
        messages_.report(tr("Unsaved edits would not survive a crash: %1").arg(reason));
    });
}

void CrashRecovery::offerLeftovers() {
    const Journal::Leftovers leftovers = Journal::findLeftovers(journalFolder_);
    for (const QString& file : leftovers.unreadable) {
        messages_.report(
            tr("The unsaved edits in '%1' are damaged or from a newer version. They are not used or changed.")
                .arg(file));
    }
    if (leftovers.entries.empty()) {
        return;
    }
    QStringList names;
    for (const Journal::Entry& entry : leftovers.entries) {
        names.append(fileName(entry.documentPath));
    }
    const Prompt prompt{
        QMessageBox::Question,
        tr("Unsaved Changes"),
        tr("XSD Studio ended unexpectedly, and has kept your unsaved edits to:\n\n%1").arg(names.join(u'\n')),
        {{QMessageBox::Yes, tr("&Restore")}, {QMessageBox::Discard}, {QMessageBox::Cancel, tr("Ask &Next Time")}}};
    const QMessageBox::StandardButton answer = prompt.ask(area_.window());
    bool areNeeded = answer != QMessageBox::Discard;
    if (answer == QMessageBox::Yes) {
        for (const Journal::Entry& entry : leftovers.entries) {
            restore(entry);
        }
        areNeeded = !journal_.flush();
    }
    if (!areNeeded) {
        std::ranges::for_each(leftovers.entries, Journal::discard);
    }
}

/// The text comes back as an edit, so that Undo gives what the file holds.
void CrashRecovery::restore(const Journal::Entry& entry) {
    Document* document = isVirtualPath(entry.documentPath) ? nullptr : documents_.open(entry.documentPath).document;
    if (document == nullptr || document->isModified()) {
        document = &documents_.create(documents_.unusedName(fileName(entry.documentPath)), {});
    } else if (document->file().stamp() != entry.origin) {
        document->setOrigin(entry.origin);
        messages_.advise(tr("'%1' may have changed on disk since you made these edits. Undo shows what it holds now.")
                             .arg(document->name()));
    }
    DocumentPage& page = *area_.pageOf(document);
    page.editor().replace({{{0, document->source()->text().size()}, entry.text}});
    page.editor().setCaret(0);
    area_.activate(page);
}

} // namespace studio
