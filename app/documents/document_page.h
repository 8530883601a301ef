#pragma once

#include "core/problem.h"
#include "core/selection.h"
#include "documents/document.h"
#include "documents/document_views.h"

#include <QSplitter>

#include <map>

namespace studio {

class Editor;
class EditorPane;

/// What one tab shows: the text of a document and, in some views, a widget beside it.
class DocumentPage : public QSplitter {
    Q_OBJECT

public:
    /// `preparedText`, if not null, has loaded the document's text already. Call setView() before it is shown.
    DocumentPage(Document& document, const DocumentViews& views, Selection& shared, const Editor* preparedText);
    ~DocumentPage() override;

    Document& document() const { return document_; }
    EditorPane& pane() const { return *pane_; }
    Editor& editor() const;
    /// For the widgets of its views. It mirrors the shared selection while both are in the same schema, and otherwise
    /// stays as it is, so that working on one side of the split does not blank the diagram on the other.
    Selection& selection() { return own_; }

    const DocumentView& view() const { return views_.choose(viewId_, document_.role()); }
    void setView(const QString& id);
    /// Makes sure that the widget with that id is in view. Null if the document has no view with it.
    QWidget* showWidget(const QString& widgetId);
    /// Makes sure that the text is in view, and gives it the focus.
    void focusText();

    /// Both are of the present text. Null clears the marks.
    void showAnalysis(const Analysis* analysis, const SharedProblems& problems);

signals:
    void widgetCreated(QWidget* widget);
    void viewChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void reloadText();
    void applyView();
    void followSharedSelection();
    void shareOwnSelection();

    Document& document_;
    const DocumentViews& views_;
    Selection& shared_;
    Selection own_;
    EditorPane* pane_;
    /// By their ids.
    std::map<QString, QWidget*> widgets_;
    /// What the user chose last. Empty until then.
    QString viewId_;
    SharedProblems marked_;
};

} // namespace studio
