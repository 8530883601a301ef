#include "canvas/node_drag.h"

#include <QApplication>
#include <QMouseEvent>
#include <QRubberBand>

namespace studio {

NodeDrag::NodeDrag(Canvas& canvas, std::function<bool()> isAllowed)
    : QObject(&canvas),
      canvas_(canvas),
      isAllowed_(std::move(isAllowed)),
      marker_(new QRubberBand(QRubberBand::Rectangle, canvas.viewport())) {
    canvas.viewport()->installEventFilter(this);
    connect(&canvas, &Canvas::drawingChanged, this, [this] { target_ = nullptr; });
}

bool NodeDrag::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (event->type() == QEvent::MouseButtonPress) {
        reset();
        start_ = mouse->position();
        const auto* node = nodeAt(start_);
        if (node != nullptr && mouse->button() == Qt::LeftButton && isAllowed_()) {
            moved_ = node->key;
        }
    } else if (event->type() == QEvent::MouseMove && moved_ &&
               (mouse->position() - start_).manhattanLength() >= QApplication::startDragDistance()) {
        aimAt(mouse->position());
        return true;
    } else if (event->type() == QEvent::MouseButtonRelease) {
        const auto index = moved_ && target_ != nullptr ? canvas_.drawing().find(*moved_) : xsd::diagram::noIndex;
        if (index != xsd::diagram::noIndex) {
            emit dropped(canvas_.drawing().nodes[index].component, target_, side_);
        }
        reset();
    }
    return false;
}

const xsd::diagram::DiagramNode* NodeDrag::nodeAt(QPointF position) const {
    const auto index = canvas_.drawing().nodeAt(canvas_.toDrawing(position));
    return index != xsd::diagram::noIndex && canvas_.drawing().nodes[index].component != nullptr
               ? &canvas_.drawing().nodes[index]
               : nullptr;
}

void NodeDrag::aimAt(QPointF position) {
    const xsd::diagram::DiagramNode* node = nodeAt(position);
    target_ = node != nullptr && node->key != moved_ ? node->component : nullptr;
    canvas_.viewport()->setCursor(Qt::DragMoveCursor);
    marker_->setVisible(target_ != nullptr);
    if (target_ == nullptr) {
        return;
    }
    const QRect box = canvas_.toViewport(node->box).toRect();
    const bool dropsInside = isCompositor(node->shape) || node->parent == xsd::diagram::noIndex;
    if (dropsInside) {
        side_ = 0;
        marker_->setGeometry(box);
    } else if (position.y() < box.center().y()) {
        side_ = -1;
        marker_->setGeometry(box.left(), box.top() - 7, box.width(), 5);
    } else {
        side_ = 1;
        marker_->setGeometry(box.left(), box.bottom() + 3, box.width(), 5);
    }
}

void NodeDrag::reset() {
    moved_.reset();
    target_ = nullptr;
    marker_->hide();
}

} // namespace studio
