#pragma once

#include "assist/change.h"

#include <QObject>
#include <QPointer>

namespace studio {

class Commands;
class Document;
class EditorArea;
class MessageBar;
class Workspace;

/// Carries out the changes that libxsd proposes, and undoes one that spans several files as a whole.
class Changes : public QObject {
    Q_OBJECT

public:
    Changes(Workspace& workspace, EditorArea& area, MessageBar& messages, const Commands& commands);

    /// Opens the files concerned. If one is read-only or has changed since, none is touched.
    bool applyFix(const xsd::Fix& fix);

    /// The same, and puts the caret at the focus. A refusal is reported.
    bool apply(const xsd::assist::Change& change);

private:
    /// Scintilla does not tell which step is next, so the state of a document is known by the hash of its text.
    struct Step {
        QPointer<Document> document;
        std::size_t before = 0;
        std::size_t after = 0;
    };
    struct Group {
        std::vector<Step> steps;
        bool isUndone = false;
    };

    QString obstacleTo(const xsd::Source& source) const;
    void undoOrRedo(bool redoes);

    Workspace& workspace_;
    EditorArea& area_;
    MessageBar& messages_;
    std::vector<Group> groups_;
};

} // namespace studio
