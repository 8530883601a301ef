#pragma once

#include "canvas/diagram_fonts.h"
#include "diagram/drawing.h"
#include "theme/theme.h"

#include <QRectF>
#include <functional>

class QPainter;

namespace studio {

struct PaintOptions {
    bool dark = false;
    /// What lies outside is skipped.
    QRectF visible;
    /// How large a unit of the drawing appears. Text that would be too small to read is skipped.
    qreal zoom = 1;
    xsd::diagram::Index selected = xsd::diagram::noIndex;
    xsd::diagram::Index selectedEdge = xsd::diagram::noIndex;
    /// Says which nodes a search has found. It may be empty.
    std::function<bool(const xsd::diagram::DiagramNode&)> isFound;
};

/// Paints a drawing that has been laid out, in the drawing's own coordinates.
class DrawingPainter {
public:
    DrawingPainter(QPainter& painter, const DiagramFonts& fonts, const PaintOptions& options);

    void paint(const xsd::diagram::Drawing& drawing);

private:
    struct Colors {
        QColor line;
        QColor fill;
    };

    void paintGround(const xsd::diagram::Ground& ground);
    void paintEdge(const xsd::diagram::Edge& edge, bool curved, bool selected);
    void paintMark(xsd::diagram::EdgeStyle style, const QLineF& fromTip, const QColor& ink);
    void paintNode(const xsd::diagram::DiagramNode& node, bool selected);
    void paintLabel(const xsd::diagram::Label& label, QPointF origin, QColor accent);
    void paintExpander(const xsd::diagram::DiagramNode& node);
    Colors colorsOf(const xsd::diagram::DiagramNode& node) const;
    QColor color(Color role) const { return theme::color(role, options_.dark); }
    bool showsDetail() const;

    QPainter& painter_;
    const DiagramFonts& fonts_;
    PaintOptions options_;
};

} // namespace studio
