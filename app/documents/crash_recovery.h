#pragma once

#include "documents/journal.h"

namespace studio {

class EditorArea;
class MessageBar;

/// Keeps a journal of unsaved edits, and offers to restore those of a program that has crashed.
class CrashRecovery : public QObject {
    Q_OBJECT

public:
    CrashRecovery(DocumentManager& documents, EditorArea& area, MessageBar& messages, const QString& journalFolder);

    /// Asks what to do with what has been left behind, if there is anything.
    void offerLeftovers();

private:
    void restore(const Journal::Entry& entry);

    DocumentManager& documents_;
    EditorArea& area_;
    MessageBar& messages_;
    QString journalFolder_;
    Journal journal_;
};

} // namespace studio
