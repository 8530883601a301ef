#pragma once

#include "core/analysis.h"
#include "core/problem.h"
#include "core/selection.h"

#include <QObject>

#include <functional>

namespace studio {

class DocumentManager;
class DocumentPage;
class EditorArea;
class FileCommands;

/// Keeps the carets and the shared selection in step, and takes the user to places in the text.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(DocumentManager& documents, Selection& selection, EditorArea& area, FileCommands& files);

    /// Opens the file if need be, puts the caret at the place, and then calls `then`.
    void jumpTo(const SourcePlace& place, const std::function<void()>& then = {});
    /// The same in an open file, while the focus stays where it is.
    void moveCaret(const QString& path, xsd::Span span);
    /// Shows the definition of the selected component in the text.
    void revealSelection();
    /// Selects the component at that place, once the next analysis has loaded it.
    void selectWhenLoaded(const std::string& path, std::size_t offset);

    /// What the name at the caret refers to while a schema's text has the focus, or else the selection. It may be null.
    const xsd::model::Component* componentMeant() const;

private:
    struct PendingSelection {
        std::string path;
        std::size_t offset = 0;
    };

    void noteCaret(const DocumentPage* page, bool byUser);
    void notePage();
    void takeAnalysis();
    void adoptSchema();
    void followCaret();
    void followCaretInSchema(const Analysis& analysis, std::size_t caret);
    void showSelectionInText();
    void reveal(const QString& path, xsd::Span span);
    void show(const QString& path, xsd::Span span, const std::function<void()>& then);
    const Analysis* analysisOfPresentText() const;

    DocumentManager& documents_;
    Selection& selection_;
    EditorArea& area_;
    FileCommands& files_;
    /// Whether the caret made the last choice, and so should make it again when a fresh analysis arrives.
    bool caretLeads_ = true;
    bool revealing_ = false;
    std::optional<PendingSelection> pending_;
};

} // namespace studio
