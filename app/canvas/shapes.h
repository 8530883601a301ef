#pragma once

#include "diagram/drawing.h"

#include <QPainterPath>
#include <QRectF>

class QPainter;

namespace studio {

inline QPointF toQt(xsd::diagram::Point point) {
    return {point.x, point.y};
}

inline QRectF toQt(const xsd::diagram::Rect& rect) {
    return {rect.x, rect.y, rect.width, rect.height};
}

QPainterPath outlineOf(xsd::diagram::Shape shape, const QRectF& box);

/// The sign within a sequence, a choice or an all group, in the colour of the painter's pen.
void drawCompositorSign(QPainter& painter, xsd::diagram::Shape shape, QPointF centre);

} // namespace studio
