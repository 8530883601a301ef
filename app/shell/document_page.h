#pragma once

#include "core/analysis.h"
#include "core/selection.h"

#include <QSplitter>

namespace studio {

class DiagramView;
class Editor;
class EditorPane;

/// What one tab shows: the text of a document and, for a schema, the diagram beside it.
class DocumentPage : public QSplitter {
    Q_OBJECT

public:
    enum class View { Text, Diagram, Both };

    /// `preparedText`, if not null, has loaded the document's text already.
    DocumentPage(Document& document, Selection& shared, const Editor* preparedText);
    ~DocumentPage() override;

    Document& document() const { return document_; }
    EditorPane& pane() const { return *pane_; }
    Editor& editor() const;

    /// Always Text for an instance.
    View view() const;
    void setView(View view);
    /// Makes sure that the diagram is in view. For a schema only.
    DiagramView& showDiagram();
    /// Makes sure that the text is in view, and gives it the focus.
    void focusText();

    /// `analysis` is of the present text; null clears the marks.
    void showAnalysis(const Analysis* analysis);

    /// Calls `handler` now, or once the page has made its diagram.
    void whenDiagramExists(const QObject* context, const std::function<void(DiagramView&)>& handler);

signals:
    void diagramCreated();
    void viewChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reloadText();
    void applyView();
    void createDiagram();
    void followSharedSelection();

    Document& document_;
    Selection& shared_;
    /// The diagram's selection. It mirrors the shared one while both are in the same schema, and otherwise stays
    /// as it is, so that working on one side of the split does not blank the diagram on the other.
    Selection own_;
    EditorPane* pane_;
    DiagramView* diagram_ = nullptr;
    View schemaView_ = View::Both;
    SharedProblems marked_;
};

} // namespace studio
