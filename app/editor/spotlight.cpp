#include "editor/spotlight.h"

#include "editor/editor.h"
#include "editor/visible_rows.h"
#include "theme/theme.h"

#include <QPainter>

namespace studio {

Spotlight::Spotlight(Editor& editor) : QObject(&editor), editor_(editor) {
    connect(&editor, &Editor::edited, this, [this] { setSpans({}); });
    connect(&editor, &Editor::loaded, this, [this] { setSpans({}); });
    connect(&editor, &Editor::painted, this, &Spotlight::paint);
}

void Spotlight::setSpans(std::vector<xsd::Span> spans) {
    if (spans == spans_) {
        return;
    }
    spans_ = std::move(spans);
    if (!spans_.empty()) {
        editor_.reveal(spans_.back());
    }
    editor_.viewport()->update();
}

void Spotlight::paint(QPainter& painter) const {
    if (spans_.empty()) {
        return;
    }
    const VisibleRows rows(editor_);
    QColor shade = theme::color(Color::Accent);
    painter.setPen(shade);
    shade.setAlpha(50);
    painter.setBrush(shade);
    for (const xsd::Span& span : spans_) {
        for (const QRect& rectangle : rows.rectangles(span)) {
            painter.drawRect(rectangle.adjusted(-1, 0, 0, -1) & rows.textArea());
        }
    }
}

} // namespace studio
