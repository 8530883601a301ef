#pragma once

#include <QObject>

class QPainter;

namespace studio {

class Editor;
class Styling;

/// Folds elements and comments, and draws the arrows that do it.
class Folding : public QObject {
public:
    Folding(Editor& editor, Styling& styling);

    void toggleAtCaret();
    void foldChildrenOfRoot();
    void unfoldAll();

private:
    bool isHeader(long line) const;
    void bringCaretIntoView();
    void paint(QPainter& painter) const;

    Editor& editor_;
    Styling& styling_;
};

} // namespace studio
