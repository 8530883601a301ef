#include "canvas/drawing_painter.h"

#include "canvas/shapes.h"

#include <QPainter>

#include <cmath>

namespace studio {

using namespace xsd::diagram;

namespace {

constexpr qreal smallestReadableZoom = 0.3;

/// A line of width 1 is crisp along the middle of a pixel.
constexpr QPointF halfPixel(0.5, 0.5);

QPen strokeOf(const QColor& color, const QList<qreal>& dashes = {}) {
    QPen pen(color, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    if (!dashes.isEmpty()) {
        pen.setDashPattern(dashes);
    }
    return pen;
}

QList<qreal> dashesOf(EdgeStyle style) {
    switch (style) {
    case EdgeStyle::Optional:
    case EdgeStyle::Restriction:
    case EdgeStyle::DashedArrow:
        return {4, 3};
    case EdgeStyle::Remark:
    case EdgeStyle::List:
        return {1, 2};
    case EdgeStyle::Union:
        return {6, 2, 1, 2};
    default:
        return {};
    }
}

} // namespace

DrawingPainter::DrawingPainter(QPainter& painter, const DiagramFonts& fonts, const PaintOptions& options)
    : painter_(painter), fonts_(fonts), options_(options) {}

void DrawingPainter::paint(const Drawing& drawing) {
    const QRectF visible = options_.visible.adjusted(-20, -20, 20, 20);
    painter_.setRenderHint(QPainter::Antialiasing, showsDetail());
    for (const Ground& ground : drawing.grounds) {
        if (visible.intersects(toQt(ground.box))) {
            paintGround(ground);
        }
    }
    for (Index index = 0; index < drawing.edges.size(); ++index) {
        const Edge& edge = drawing.edges[index];
        const bool touchesSelected =
            !drawing.isTree() && (edge.from == options_.selected || edge.to == options_.selected);
        if (visible.intersects(toQt(edge.extent()))) {
            paintEdge(edge, !drawing.isTree(), index == options_.selectedEdge || touchesSelected);
        }
    }
    // Over the edges, which would otherwise strike the words through.
    for (const Ground& ground : drawing.grounds) {
        if (showsDetail() && visible.intersects(toQt(ground.box))) {
            const QPointF origin = toQt(ground.box).topLeft();
            painter_.fillRect(toQt(ground.label.area).translated(origin), color(Color::DiagramInherited));
            paintLabel(ground.label, origin, {});
        }
    }
    for (Index index = 0; index < drawing.nodes.size(); ++index) {
        if (visible.intersects(toQt(drawing.nodes[index].box))) {
            paintNode(drawing.nodes[index], index == options_.selected);
        }
    }
}

void DrawingPainter::paintGround(const Ground& ground) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color(Color::DiagramInherited));
    painter_.drawRoundedRect(toQt(ground.box), 6, 6);
}

void DrawingPainter::paintEdge(const Edge& edge, bool curved, bool selected) {
    QPolygonF points;
    for (const Point point : edge.points) {
        points.append(toQt(point) + halfPixel);
    }
    const QColor ink = color(selected || edge.lit ? Color::Accent : Color::DiagramLine);
    QPen pen = showsDetail() ? strokeOf(ink, dashesOf(edge.style)) : QPen(ink, 0);
    QLineF last(points[points.size() - 2], points.last());
    if (curved) {
        QPainterPath curve(points.first());
        for (qsizetype index = 1; index + 2 < points.size(); index += 3) {
            curve.cubicTo(points[index], points[index + 1], points[index + 2]);
        }
        pen.setWidthF(edge.lit ? 2.5 : pen.widthF());
        painter_.strokePath(curve, pen);
        last = {points.last(), last.length() > 1 ? last.p1() : points.first()};
    } else {
        painter_.setPen(showsDetail() ? strokeOf(color(Color::DiagramLine)) : pen);
        painter_.drawPolyline(points.constData(), static_cast<int>(points.size()) - 1);
        pen.setWidthF(pen.widthF() * (selected ? 2 : 1));
        painter_.setPen(pen);
        painter_.drawLine(last);
        last.setP1(last.p1() + QPointF(3, 0));
    }
    if (showsDetail() && edge.style >= EdgeStyle::Substitution) {
        paintMark(edge.style, last, ink);
    }
    if (showsDetail() && !edge.label.text.empty()) {
        paintLabel(edge.label, {}, {});
    }
}

/// A triangle, or a diamond for a type that is made of others.
void DrawingPainter::paintMark(EdgeStyle style, const QLineF& fromTip, const QColor& ink) {
    const bool isDiamond = style == EdgeStyle::List || style == EdgeStyle::Union;
    const bool isHollow = style == EdgeStyle::Substitution || style == EdgeStyle::Extension ||
                          style == EdgeStyle::Union || style == EdgeStyle::HollowArrow;
    const QLineF unit = fromTip.unitVector();
    const QPointF tip = unit.p1();
    const QPointF back = QPointF(unit.dx(), unit.dy()) * (isDiamond ? 6 : 9);
    const QPointF side = QPointF(unit.dy(), -unit.dx()) * (isHollow ? 4.5 : 3.5);
    painter_.setPen(strokeOf(ink));
    painter_.setBrush(isHollow ? color(Color::DiagramBox) : ink);
    painter_.drawPolygon(QPolygonF{tip, tip + back + side, tip + back * (isDiamond ? 2 : 1), tip + back - side});
}

void DrawingPainter::paintNode(const DiagramNode& node, bool selected) {
    const Colors colors = colorsOf(node);
    const QRectF box = toQt(node.box).translated(halfPixel);
    if (!showsDetail()) {
        painter_.fillRect(box, node.errorCount > 0 ? color(Color::Error) : colors.line);
        return;
    }
    const QPainterPath outline = outlineOf(node.shape, box);
    if (selected || node.lit || (options_.isFound && options_.isFound(node))) {
        QColor halo = color(selected || node.lit ? Color::Accent : Color::Warning);
        halo.setAlpha(90);
        painter_.strokePath(outline, QPen(halo, 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    }
    painter_.setPen(node.dashed ? strokeOf(colors.line, {4, 3}) : strokeOf(colors.line));
    painter_.setBrush(colors.fill);
    if (node.stacked) {
        painter_.drawPath(outline.translated(stackOffset, stackOffset));
    }
    painter_.drawPath(outline);
    if (node.shape == Shape::FinalState) {
        painter_.drawPath(outlineOf(node.shape, box.adjusted(2.5, 2.5, -2.5, -2.5)));
    }
    if (isCompositor(node.shape)) {
        painter_.setPen(strokeOf(color(Color::Text)));
        drawCompositorSign(painter_, node.shape, box.center());
    } else if (node.kind || node.shape == Shape::File) {
        theme::icon(symbolOf(node), options_.dark).paint(&painter_, toQt(iconArea(node)).toRect());
    }
    for (const Label& label : node.labels) {
        paintLabel(label, toQt(node.box).topLeft(), colors.line);
    }
    if (node.expander != Expander::None) {
        paintExpander(node);
    }
}

void DrawingPainter::paintLabel(const Label& label, QPointF origin, QColor accent) {
    QRectF area = toQt(label.area).translated(origin);
    const bool warns = label.style == TextStyle::Warning || label.style == TextStyle::ErrorBadge;
    if (label.style >= TextStyle::Badge) {
        accent = warns ? color(Color::Error) : accent;
        accent.setAlpha(40);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(accent);
        painter_.drawRoundedRect(area, 4, 4);
        area.adjust(badgePadding, 0, 0, 0);
    }
    const Color ordinaryInk = label.style == TextStyle::Detail ? Color::MutedText : Color::Text;
    painter_.setPen(color(warns ? Color::Error : ordinaryInk));
    painter_.setFont(fonts_.font(label.style));
    const qreal baseline = area.center().y() + fontOf(label.style).pixelSize * 0.36;
    painter_.drawText(QPointF(area.left(), std::round(baseline)), QString::fromStdString(label.text));
}

void DrawingPainter::paintExpander(const DiagramNode& node) {
    const QRectF area = toQt(expanderArea(node)).translated(halfPixel).adjusted(1, 1, -1, -1);
    painter_.setPen(strokeOf(color(Color::DiagramLine)));
    painter_.setBrush(color(Color::DiagramBox));
    painter_.drawEllipse(area);
    painter_.setPen(strokeOf(color(Color::Text)));
    painter_.drawLine(area.center() - QPointF(3.5, 0), area.center() + QPointF(3.5, 0));
    if (node.expander == Expander::Closed) {
        painter_.drawLine(area.center() - QPointF(0, 3.5), area.center() + QPointF(0, 3.5));
    }
}

DrawingPainter::Colors DrawingPainter::colorsOf(const DiagramNode& node) const {
    if (!node.warnings.empty() || (node.errorCount > 0 && !isCompositor(node.shape))) {
        return {color(Color::Error), color(Color::ErrorGround)};
    }
    if (node.lit) {
        return {color(Color::Accent), color(Color::Selection)};
    }
    if (!node.kind || isCompositor(node.shape) || node.shape == Shape::Folder) {
        return {color(Color::DiagramLine), color(Color::DiagramBox)};
    }
    const Symbol symbol = symbolOf(node);
    return {theme::color(symbol, options_.dark), theme::tint(symbol, options_.dark)};
}

bool DrawingPainter::showsDetail() const {
    return options_.zoom >= smallestReadableZoom;
}

} // namespace studio
