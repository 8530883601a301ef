#pragma once

#include "assist/change.h"
#include "editor/text_edit.h"

#include <QObject>
#include <QPointer>

#include <map>
#include <vector>

namespace studio {

class Commands;
class Document;
class DocumentManager;
class EditorArea;
class MessageBar;
class Navigator;

/// Carries out the changes that libxsd proposes, and undoes one that spans several files as a whole.
class EditApplier : public QObject {
    Q_OBJECT

public:
    EditApplier(DocumentManager& documents, EditorArea& area, Navigator& navigator, MessageBar& messages,
                Commands& commands);

    /// Opens the files concerned. If one is read-only or has changed since, none is touched.
    bool applyFix(const xsd::Fix& fix);

    /// The same, and puts the caret at the focus. A refusal is reported.
    bool apply(const xsd::assist::Change& change);

    /// The same, and selects the component at the focus once that has been loaded.
    bool applyAndSelect(const xsd::assist::Change& change);

private:
    /// Scintilla does not tell which step is next, so the state of a document is known by the hash of its text.
    struct Step {
        QPointer<Document> document;
        std::size_t before = 0;
        std::size_t after = 0;

        /// Whether the document is in the state from which this step can be undone, or redone.
        bool isNext(bool redoes) const;
    };
    struct Group {
        std::vector<Step> steps;
        bool isUndone = false;
    };

    QString obstacleTo(const xsd::Source& source) const;
    bool applyByPath(const std::map<QString, std::vector<TextEdit>>& byPath);
    Group* groupToReverse(const Document& current, bool redoes);
    void undoOrRedo(bool redoes);

    DocumentManager& documents_;
    EditorArea& area_;
    Navigator& navigator_;
    MessageBar& messages_;
    std::vector<Group> groups_;
};

} // namespace studio
