#include "diagram/drawing_painter.h"

#include "diagram/labels.h"
#include "diagram/shapes.h"

#include <QPainter>

namespace studio {

using namespace xsd::diagram;

namespace {

constexpr qreal smallestReadableZoom = 0.3;

/// A line of width 1 is crisp along the middle of a pixel.
constexpr QPointF halfPixel(0.5, 0.5);

Symbol symbolOfNode(const Node& node) {
    return node.component != nullptr ? theme::symbolOf(subjectOf(*node.component)) : theme::symbolOf(*node.kind);
}

QPen strokeOf(const QColor& color, const QList<qreal>& dashes = {}) {
    QPen pen(color, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    if (!dashes.isEmpty()) {
        pen.setDashPattern(dashes);
    }
    return pen;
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
    for (const Edge& edge : drawing.edges) {
        Rect span{edge.points.front().x, edge.points.front().y, 1, 1};
        for (const Point point : edge.points) {
            span = span.united({point.x, point.y, 1, 1});
        }
        if (visible.intersects(toQt(span))) {
            paintEdge(edge);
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
    if (showsDetail()) {
        paintLabel(ground.label, toQt(ground.box).topLeft(), {});
    }
}

void DrawingPainter::paintEdge(const Edge& edge) {
    QPolygonF line;
    for (const Point point : edge.points) {
        line.append(toQt(point) + halfPixel);
    }
    const QColor ink = color(Color::DiagramLine);
    painter_.setPen(strokeOf(ink));
    painter_.drawPolyline(line.constData(), static_cast<int>(line.size()) - 1);
    if (showsDetail() && edge.style == EdgeStyle::Optional) {
        painter_.setPen(strokeOf(ink, {4, 3}));
    } else if (showsDetail() && edge.style == EdgeStyle::Remark) {
        painter_.setPen(strokeOf(ink, {1, 2}));
    }
    const QLineF last(line[line.size() - 2], line.last());
    painter_.drawLine(last);
    if (edge.style == EdgeStyle::Substitution) {
        paintArrowHead(last.p1() + QPointF(3, 0), last.p2());
    }
}

void DrawingPainter::paintArrowHead(QPointF tip, QPointF from) {
    const QLineF unit = QLineF(tip, from).unitVector();
    const QPointF back(unit.dx() * 9, unit.dy() * 9);
    const QPointF side(unit.dy() * 4.5, -unit.dx() * 4.5);
    painter_.setPen(strokeOf(color(Color::DiagramLine)));
    painter_.setBrush(color(Color::DiagramBox));
    painter_.drawPolygon(QPolygonF{tip, tip + back + side, tip + back - side});
}

void DrawingPainter::paintNode(const Node& node, bool selected) {
    const Colors colors = colorsOf(node);
    const QRectF box = toQt(node.box).translated(halfPixel);
    if (!showsDetail()) {
        painter_.fillRect(box, selected ? color(Color::Accent) : colors.line);
        return;
    }
    const QPainterPath outline = outlineOf(node.shape, box);
    if (selected) {
        QColor halo = color(Color::Accent);
        halo.setAlpha(90);
        painter_.strokePath(outline, QPen(halo, 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    }
    painter_.setPen(node.dashed ? strokeOf(colors.line, {4, 3}) : strokeOf(colors.line));
    painter_.setBrush(colors.fill);
    if (node.stacked) {
        painter_.drawPath(outline.translated(stackOffset, stackOffset));
    }
    painter_.drawPath(outline);
    if (isCompositor(node.shape)) {
        painter_.setPen(strokeOf(color(Color::Text)));
        drawCompositorSign(painter_, node.shape, box.center());
    } else if (node.kind) {
        theme::icon(symbolOfNode(node)).paint(&painter_, toQt(iconArea(node)).toRect());
    }
    for (const Label& label : node.labels) {
        paintLabel(label, toQt(node.box).topLeft(), colors.line);
    }
    if (node.expander != Expander::None) {
        paintExpander(node);
    }
}

void DrawingPainter::paintLabel(const Label& label, QPointF origin, const QColor& accent) {
    QRectF area = toQt(label.area).translated(origin);
    if (label.style == TextStyle::Badge) {
        QColor ground = accent;
        ground.setAlpha(40);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(ground);
        painter_.drawRoundedRect(area, 4, 4);
        area.adjust(badgePadding, 0, 0, 0);
    }
    painter_.setPen(color(label.style == TextStyle::Detail ? Color::MutedText : Color::Text));
    painter_.setFont(fonts_.font(label.style));
    const qreal baseline = area.center().y() + fontOf(label.style).pixelSize * 0.36;
    painter_.drawText(QPointF(area.left(), std::round(baseline)), QString::fromStdString(label.text));
}

void DrawingPainter::paintExpander(const Node& node) {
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

DrawingPainter::Colors DrawingPainter::colorsOf(const Node& node) const {
    if (!node.kind || isCompositor(node.shape) || node.shape == Shape::Folder) {
        return {color(Color::DiagramLine), color(Color::DiagramBox)};
    }
    const Symbol symbol = symbolOfNode(node);
    return {theme::color(symbol, options_.dark), theme::tint(symbol, options_.dark)};
}

bool DrawingPainter::showsDetail() const {
    return options_.zoom >= smallestReadableZoom;
}

} // namespace studio
