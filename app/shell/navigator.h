#pragma once

#include "core/analysis.h"
#include "core/latest_job.h"
#include "core/selection.h"

#include <QObject>

namespace studio {

class Commands;
class DocumentPage;
class EditorArea;
class FileActions;
class Workspace;

/// Keeps the carets and the shared selection in step, and takes the user to places in the text.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(Workspace& workspace, Selection& selection, EditorArea& area, FileActions& files,
              const Commands& commands);

    /// Opens the file if need be, and puts the caret at the place.
    void jumpTo(const SourcePlace& place);
    /// The same in an open file, while the focus stays where it is.
    void moveCaret(const QString& path, xsd::Span span);

    /// What the name at the caret refers to while a schema's text has the focus, or else the selection. It may be null.
    const xsd::model::Component* componentMeant() const;

signals:
    /// F8 or Shift+F8 arrived at this position of Workspace::problems().
    void problemReached(int row);

private:
    void watch(DocumentPage* page);
    void adoptSchema();
    void followCaret();
    void showSelectionInText();
    void reveal(const QString& path, xsd::Span span);
    DocumentPage* show(const QString& path, xsd::Span span);
    void revealSelection();
    void goToDefinition();
    bool followLink(DocumentPage& page);
    void findComponent();
    void showSelectedComponent();
    void stepProblem(bool forwards);
    void refresh();

    Workspace& workspace_;
    Selection& selection_;
    EditorArea& area_;
    FileActions& files_;
    const Commands& commands_;
    /// Whether the caret made the last choice, and so should make it again when a fresh analysis arrives.
    bool caretLeads_ = true;
    bool revealing_ = false;
    LatestJob links_;
};

/// The element or attribute at an offset of an instance; empty if the analysis knows of none.
InstanceItem instanceItemAt(const Analysis& analysis, std::size_t offset);

} // namespace studio
