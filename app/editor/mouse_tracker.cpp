#include "editor/mouse_tracker.h"

#include "editor/editor.h"

#include <QHelpEvent>
#include <QMouseEvent>

namespace studio {

MouseTracker::MouseTracker(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.viewport()->installEventFilter(this);
}

bool MouseTracker::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto offsetAt = [this](QPoint point) {
        return editor_.send(Editor::SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), point.y());
    };
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const long offset = offsetAt(help->pos()); offset >= 0) {
            emit rested(static_cast<std::size_t>(offset), help->globalPos());
        }
        return true;
    }
    const auto* click = event->type() == QEvent::MouseButtonPress ? static_cast<QMouseEvent*>(event) : nullptr;
    if (click == nullptr || click->button() != Qt::LeftButton || click->modifiers() != Qt::ControlModifier ||
        offsetAt(click->pos()) < 0) {
        return false;
    }
    editor_.setFocus();
    editor_.setCaret(static_cast<std::size_t>(offsetAt(click->pos())), Editor::Origin::User);
    emit linkClicked();
    return true;
}

} // namespace studio
