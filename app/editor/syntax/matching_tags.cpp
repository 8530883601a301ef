#include "editor/syntax/matching_tags.h"

#include "assist/tags.h"
#include "editor/editor.h"
#include "editor/visible_rows.h"
#include "theme/theme.h"

#include <QPainter>

namespace studio {

MatchingTags::MatchingTags(Editor& editor) : QObject(&editor), editor_(editor) {
    connect(&editor, &Editor::caretMoved, this, &MatchingTags::refresh);
    connect(&editor, &Editor::edited, this, &MatchingTags::refresh);
    connect(&editor, &Editor::loaded, this, &MatchingTags::refresh);
    connect(&editor, &Editor::painted, this, &MatchingTags::paint);
}

void MatchingTags::refresh() {
    // A partner farther away than this is out of sight, and not worth the time of a key press.
    constexpr std::size_t reach = std::size_t{64} << 10;
    const std::size_t caret = editor_.caret();
    const std::size_t base = caret - std::min(caret, reach);

    std::vector<xsd::Span> names;
    for (const xsd::assist::Tag& tag : xsd::assist::tagPairAt(editor_.peek({base, caret + reach}), caret - base)) {
        names.push_back({base + tag.name.begin, base + tag.name.end});
    }
    if (names != names_) {
        names_ = std::move(names);
        editor_.viewport()->update();
    }
}

void MatchingTags::paint(QPainter& painter) const {
    if (names_.empty()) {
        return;
    }
    const VisibleRows rows(editor_);
    QColor shade = theme::color(Color::MatchingTag);
    shade.setAlpha(40);
    for (const xsd::Span& name : names_) {
        for (const QRect& rectangle : rows.rectangles(name)) {
            painter.fillRect(rectangle & rows.textArea(), shade);
        }
    }
}

} // namespace studio
