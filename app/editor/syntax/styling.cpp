#include "editor/syntax/styling.h"

#include "editor/editor.h"
#include "editor/long_lines.h"
#include "editor/syntax/xml_lexer.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace studio {
namespace {

/// So many bytes are styled in a small part of the time that a key press may take.
constexpr std::size_t sliceSize = std::size_t{64} << 10;

/// Scintilla leaves the upper half of a fold level to the lexer. Here it holds the depth at the end of the line.
constexpr int depthShift = 16;

long foldLevel(int depthBefore, int depthAfter) {
    constexpr int deepestFold = Editor::SC_FOLDLEVELNUMBERMASK - Editor::SC_FOLDLEVELBASE;
    constexpr int deepestKept = 0x7FFF;
    const int header = depthAfter > depthBefore && depthBefore < deepestFold ? Editor::SC_FOLDLEVELHEADERFLAG : 0;
    const int level = Editor::SC_FOLDLEVELBASE + std::min(depthBefore, deepestFold);
    return level | header | std::min(depthAfter, deepestKept) << depthShift;
}

XmlLexer lexerAtLine(const Editor& editor, long line) {
    if (line == 0) {
        return {XmlStyle::Text, 0};
    }
    const long state = editor.send(Editor::SCI_GETSTYLEAT, editor.send(Editor::SCI_POSITIONFROMLINE, line) - 1);
    const long depth = editor.send(Editor::SCI_GETFOLDLEVEL, line - 1) >> depthShift;
    return {static_cast<XmlStyle>(state), static_cast<int>(depth)};
}

} // namespace

Styling::Styling(Editor& editor, const LongLines& longLines)
    : QObject(&editor), editor_(editor), longLines_(longLines) {
    connect(&editor, &Editor::SCN_STYLENEEDED, this, &Styling::request);
    connect(&idle_, &QTimer::timeout, this, &Styling::catchUp);
}

void Styling::finishUpTo(std::size_t offset) {
    while (!busy_ && styledEnd() < std::min(offset, editor_.length())) {
        styleSlice(offset);
    }
}

std::size_t Styling::styledEnd() const {
    return editor_.send(Editor::SCI_GETENDSTYLED);
}

void Styling::request(std::size_t offset) {
    if (offset <= styledEnd() + sliceSize) {
        finishUpTo(offset);
    } else {
        goal_ = offset;
        idle_.start();
    }
}

void Styling::catchUp() {
    if (styledEnd() < std::min(goal_, editor_.length())) {
        styleSlice(goal_);
    } else {
        idle_.stop();
        editor_.viewport()->update();
    }
}

void Styling::styleSlice(std::size_t goal) {
    // A change of a fold level can make Scintilla ask for more styles.
    const QScopedValueRollback guard(busy_, true);
    const long firstLine = editor_.send(Editor::SCI_LINEFROMPOSITION, styledEnd());
    const long lastLine = editor_.send(Editor::SCI_LINEFROMPOSITION, std::min(goal, styledEnd() + sliceSize));
    const std::size_t begin = editor_.send(Editor::SCI_POSITIONFROMLINE, firstLine);
    const std::size_t end = editor_.send(Editor::SCI_POSITIONFROMLINE, lastLine + 1);

    XmlLexer lexer = lexerAtLine(editor_, firstLine);
    std::string styles;
    std::vector<long> levels;
    const std::string_view text = editor_.peek({begin, end});
    for (long line = firstLine; line <= lastLine; ++line) {
        const int depth = lexer.depth();
        const std::size_t done = styles.size();
        lexer.styleLine(text.substr(done, editor_.send(Editor::SCI_LINELENGTH, line)), styles);
        const std::size_t lineEnd = editor_.send(Editor::SCI_GETLINEENDPOSITION, line);
        longLines_.hideFarParts({begin + done, lineEnd}, std::span(styles).subspan(done));
        levels.push_back(foldLevel(depth, lexer.depth()));
    }

    editor_.send(Editor::SCI_STARTSTYLING, begin);
    editor_.sendText(Editor::SCI_SETSTYLINGEX, styles.size(), styles.data());
    for (long line = firstLine; line <= lastLine; ++line) {
        editor_.send(Editor::SCI_SETFOLDLEVEL, line, levels[line - firstLine]);
    }
}

} // namespace studio
