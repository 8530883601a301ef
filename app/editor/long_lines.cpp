#include "editor/long_lines.h"

#include "assist/typing.h"
#include "editor/editor.h"
#include "editor/syntax/xml_lexer.h"

#include <algorithm>

namespace studio {
namespace {

constexpr std::size_t longestWholeLine = std::size_t{256} << 10;
/// How many bytes are shown on each side of the middle.
constexpr std::size_t shownReach = std::size_t{16} << 10;

} // namespace

LongLines::LongLines(Editor& editor) : QObject(&editor), editor_(editor) {
    connect(&editor, &Editor::loaded, this, [this] {
        middle_ = 0;
        for (const xsd::Span line : findIn(editor_)) {
            hideUntilStyled(line);
        }
    });
    connect(&editor, &Editor::aboutToReveal, this, &LongLines::showAround);
    connect(&editor, &Editor::caretMoved, this, [this](std::size_t caret) {
        if (showAround(caret)) {
            editor_.send(Editor::SCI_SCROLLCARET);
        }
    });
}

std::vector<xsd::Span> LongLines::findIn(const Editor& editor) {
    std::vector<xsd::Span> lines;
    for (std::size_t offset = 0; offset < editor.length(); offset += longestWholeLine) {
        if (const xsd::Span line = editor.lineAt(offset); line.size() > longestWholeLine) {
            lines.push_back(line);
            offset = line.end;
        }
    }
    return lines;
}

void LongLines::hideFarParts(xsd::Span line, std::span<char> styles) const {
    if (line.size() > longestWholeLine) {
        const xsd::Span shown = shownPartOf(line);
        constexpr auto hidden = static_cast<char>(XmlStyle::Hidden);
        std::ranges::fill(styles.first(shown.begin - line.begin), hidden);
        std::ranges::fill(styles.subspan(shown.end - line.begin, line.end - shown.end), hidden);
    }
}

xsd::Span LongLines::shownPartOf(xsd::Span line) const {
    const auto characterStart = [&](std::size_t offset) {
        while (offset > line.begin && offset < line.end &&
               !xsd::assist::beginsCharacter(static_cast<char>(editor_.send(Editor::SCI_GETCHARAT, offset)))) {
            --offset;
        }
        return offset;
    };
    const std::size_t middle = line.begin <= middle_ && middle_ <= line.end ? middle_ : line.begin;
    return {characterStart(middle - std::min(shownReach, middle - line.begin)),
            characterStart(std::min(middle + shownReach, line.end))};
}

/// Scintilla may measure a line before it asks for its styles.
void LongLines::hideUntilStyled(xsd::Span line) {
    const std::size_t styledEnd = editor_.send(Editor::SCI_GETENDSTYLED);
    std::string styles(line.size(), static_cast<char>(XmlStyle::Text));
    hideFarParts(line, styles);
    editor_.send(Editor::SCI_STARTSTYLING, line.begin);
    editor_.sendText(Editor::SCI_SETSTYLINGEX, styles.size(), styles.data());
    editor_.send(Editor::SCI_STARTSTYLING, std::min(styledEnd, line.begin));
}

/// Moves the shown part of a long line to the offset. False if that was near enough already.
bool LongLines::showAround(std::size_t offset) {
    const xsd::Span line = editor_.lineAt(offset);
    const bool isNear = std::max(offset, middle_) - std::min(offset, middle_) < shownReach / 2;
    if (line.size() <= longestWholeLine || (isNear && line.begin <= middle_ && middle_ <= line.end)) {
        return false;
    }
    middle_ = offset;
    hideUntilStyled(line);
    editor_.viewport()->update();
    return true;
}

} // namespace studio
