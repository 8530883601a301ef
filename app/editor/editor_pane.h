#pragma once

#include "editor/editor.h"
#include "editor/mark.h"

#include <QWidget>

#include <vector>

namespace studio {

class CompletionList;
class DiagnosticMarks;
class FindBar;
class Folding;
class MouseTracker;
class Spotlight;
class WordWrap;
class Zoom;

/// An XML editor with all its features and a find bar: what a tab shows. It passes its focus to the editor.
/// It has no shortcuts of its own; the window's actions call it.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    explicit EditorPane(QWidget* parent = nullptr);

    Editor& editor() const { return *editor_; }
    CompletionList& completions() const { return *completions_; }
    MouseTracker& mouseTracker() const { return *mouseTracker_; }
    Spotlight& spotlight() const { return *spotlight_; }

    /// Replaces the squiggles. They follow the text through edits until the next call.
    /// Marks belong to a view, so give them to each pane of a document.
    void setMarks(std::vector<Mark> marks);
    /// In the order of the text, at their present places.
    const std::vector<Mark>& marks() const;
    /// Shows the tooltip of the marks at the caret, if there are any, for those who use the keyboard.
    void showMessageAtCaret();

    void showFind();
    void showReplace();
    void findNext();
    void findPrevious();

    /// In points added to the size of the font. Ctrl and the wheel change it too.
    int zoom() const;
    void setZoom(int points);
    bool wordWrap() const;
    void setWordWrap(bool wrap);

    /// Folds or unfolds the element around the caret.
    void toggleFold();
    /// Folds the children of the root.
    void foldAll();
    void unfoldAll();

signals:
    void zoomChanged(int points);

private:
    Editor* editor_;
    DiagnosticMarks* marks_;
    FindBar* findBar_;
    Folding* folding_;
    CompletionList* completions_;
    MouseTracker* mouseTracker_;
    Spotlight* spotlight_;
    WordWrap* wordWrap_;
    Zoom* zoom_;
};

} // namespace studio
