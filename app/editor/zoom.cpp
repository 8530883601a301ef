#include "editor/zoom.h"

#include "editor/editor.h"

#include <QWheelEvent>

#include <algorithm>

namespace studio {

Zoom::Zoom(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.viewport()->installEventFilter(this);
}

int Zoom::points() const {
    return static_cast<int>(editor_.send(Editor::SCI_GETZOOM));
}

void Zoom::setPoints(int points) {
    constexpr int smallest = -5;
    constexpr int largest = 20;
    points = std::clamp(points, smallest, largest);
    if (points != this->points()) {
        editor_.send(Editor::SCI_SETSCROLLWIDTH, 1);
        editor_.send(Editor::SCI_SETZOOM, points);
    }
}

bool Zoom::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::Wheel) {
        return false;
    }
    const auto& wheel = *static_cast<QWheelEvent*>(event);
    if (!wheel.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    partialTurn_ += wheel.angleDelta().y();
    setPoints(points() + partialTurn_ / QWheelEvent::DefaultDeltasPerStep);
    partialTurn_ %= QWheelEvent::DefaultDeltasPerStep;
    return true;
}

} // namespace studio
