#include "canvas/shapes.h"

#include <QPainter>

namespace studio {

using xsd::diagram::Shape;

namespace {

struct Cuts {
    qreal topLeft = 0;
    qreal topRight = 0;
    qreal bottomRight = 0;
    qreal bottomLeft = 0;
};

QPainterPath withCutCorners(const QRectF& box, Cuts cuts) {
    QPainterPath path(box.topLeft() + QPointF(cuts.topLeft, 0));
    path.lineTo(box.right() - cuts.topRight, box.top());
    path.lineTo(box.right(), box.top() + cuts.topRight);
    path.lineTo(box.right(), box.bottom() - cuts.bottomRight);
    path.lineTo(box.right() - cuts.bottomRight, box.bottom());
    path.lineTo(box.left() + cuts.bottomLeft, box.bottom());
    path.lineTo(box.left(), box.bottom() - cuts.bottomLeft);
    path.lineTo(box.left(), box.top() + cuts.topLeft);
    path.closeSubpath();
    return path;
}

QPainterPath withRoundCorners(const QRectF& box, qreal radius) {
    QPainterPath path;
    path.addRoundedRect(box, radius, radius);
    return path;
}

void drawDot(QPainter& painter, QPointF centre) {
    painter.fillRect(QRectF(centre - QPointF(2, 2), QSizeF(4, 4)), painter.pen().color());
}

/// A bracket that joins three rows, with its back at `back` and its tips at `tips`.
void drawBracket(QPainter& painter, QPointF centre, qreal back, qreal tips) {
    painter.drawLine(centre + QPointF(back, -6), centre + QPointF(back, 6));
    for (const qreal y : {-6, 0, 6}) {
        painter.drawLine(centre + QPointF(back, y), centre + QPointF(tips, y));
    }
}

} // namespace

QPainterPath outlineOf(Shape shape, const QRectF& box) {
    constexpr qreal cut = 7;
    switch (shape) {
    case Shape::Box:
    case Shape::Folder:
        return withRoundCorners(box, 3);
    case Shape::Rounded:
    case Shape::Fold:
    case Shape::State:
    case Shape::FinalState:
        return withRoundCorners(box, 12);
    case Shape::Tab:
        return withCutCorners(box, {.topLeft = cut, .bottomLeft = cut});
    case Shape::Note:
    case Shape::File:
        return withCutCorners(box, {.topRight = cut});
    case Shape::Octagon:
    case Shape::Sequence:
    case Shape::Choice:
    case Shape::All:
        break;
    }
    return withCutCorners(box, {cut, cut, cut, cut});
}

void drawCompositorSign(QPainter& painter, Shape shape, QPointF centre) {
    if (shape == Shape::Sequence) {
        painter.drawLine(centre - QPointF(15, 0), centre + QPointF(15, 0));
        for (const qreal x : {-8, 0, 8}) {
            drawDot(painter, centre + QPointF(x, 0));
        }
        return;
    }
    for (const qreal y : {-6, 0, 6}) {
        drawDot(painter, centre + QPointF(1, y));
    }
    drawBracket(painter, centre, 9, 1);
    painter.drawLine(centre + QPointF(9, 0), centre + QPointF(15, 0));
    painter.drawLine(centre - QPointF(15, 0), centre - QPointF(8, 0));
    if (shape == Shape::Choice) {
        // A switch that points at one of the three.
        painter.drawLine(centre - QPointF(8, 0), centre + QPointF(-2, -5));
    } else {
        drawBracket(painter, centre, -8, 1);
    }
}

} // namespace studio
