#include "editor/visible_rows.h"

#include "editor/editor.h"
#include "editor/margins.h"

#include <algorithm>

namespace studio {

VisibleRows::VisibleRows(const Editor& editor)
    : editor_(editor),
      textArea_(editor.viewport()->rect().adjusted(marginLeft(editor, MarginCount), 0, 0, 0)),
      characterWidth_(static_cast<int>(editor.sendText(Editor::SCI_TEXTWIDTH, Editor::STYLE_DEFAULT, "0"))) {
    const int height = editor.lineHeight();
    const auto lineCount = static_cast<long>(editor.lineCount());
    const bool wraps = editor.send(Editor::SCI_GETWRAPMODE) != Editor::SC_WRAP_NONE;
    const int right = textArea_.right() + (wraps ? 0 : characterWidth_);

    long row = editor.send(Editor::SCI_GETFIRSTVISIBLELINE);
    for (int top = 0; top < textArea_.height(); top += height, ++row) {
        const long line = editor.send(Editor::SCI_DOCLINEFROMVISIBLE, row);
        if (line >= lineCount) {
            break;
        }
        const std::size_t begin = editor.send(Editor::SCI_CHARPOSITIONFROMPOINT, textArea_.left(), top);
        const std::size_t end = editor.send(Editor::SCI_POSITIONFROMPOINT, right, top);
        rows_.push_back({{begin, end}, line, editor.send(Editor::SCI_VISIBLEFROMDOCLINE, line) == row, top});
    }
}

bool VisibleRows::reaches(xsd::Span span) const {
    return !rows_.empty() && span.end >= rows_.front().span.begin && span.begin <= rows_.back().span.end;
}

std::vector<QRect> VisibleRows::rectangles(xsd::Span span) const {
    std::vector<QRect> result;
    auto row =
        std::partition_point(rows_.begin(), rows_.end(), [&](const Row& each) { return each.span.end < span.begin; });
    for (; row != rows_.end() && row->span.begin <= span.end; ++row) {
        const std::size_t begin = std::max(span.begin, row->span.begin);
        const std::size_t end = std::min(span.end, row->span.end);
        const QPoint from = editor_.pointOf(begin);
        if (from.y() != row->top || (begin == end && begin != span.begin)) {
            continue;
        }
        QPoint to = editor_.pointOf(end);
        if (to.y() != row->top) {
            // The end of a wrapped row counts as the start of the next.
            to = editor_.pointOf(editor_.send(Editor::SCI_POSITIONBEFORE, end)) + QPoint(characterWidth_, 0);
        }
        const int width = begin == end ? characterWidth_ : to.x() - from.x();
        result.emplace_back(from.x(), row->top, width, editor_.lineHeight());
    }
    return result;
}

} // namespace studio
