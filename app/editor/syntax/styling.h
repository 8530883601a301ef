#pragma once

#include <QObject>
#include <QTimer>

namespace studio {

class Editor;
class LongLines;

/// Runs the lexer over the text that Scintilla is about to show, and gives it the styles and the fold levels.
/// After a jump far into a large file the text shows at once, and its colours catch up between key presses.
class Styling : public QObject {
public:
    Styling(Editor& editor, const LongLines& longLines);

    /// Does not return until the text before `offset` is styled.
    void finishUpTo(std::size_t offset);

private:
    std::size_t styledEnd() const;
    void request(std::size_t offset);
    void catchUp();
    void styleSlice(std::size_t goal);

    Editor& editor_;
    const LongLines& longLines_;
    QTimer idle_;
    std::size_t goal_ = 0;
    bool busy_ = false;
};

} // namespace studio
