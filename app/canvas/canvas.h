#pragma once

#include "canvas/diagram_fonts.h"
#include "diagram/drawing.h"

#include <QAbstractScrollArea>

#include <QVariantAnimation>
#include <optional>

namespace studio {

/// Shows a drawing, and lets the user zoom, pan and move through it. Its owner decides what choosing a node does.
class Canvas : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Index = xsd::diagram::Index;

    explicit Canvas(QWidget* parent = nullptr);

    const DiagramFonts& fonts() const { return fonts_; }
    const xsd::diagram::Drawing& drawing() const { return drawing_; }
    /// Shows a new drawing from its first node.
    void showDrawing(xsd::diagram::Drawing drawing);
    /// Shows a changed drawing. The node with the key `anchor` stays where it is on the screen.
    void replaceDrawing(xsd::diagram::Drawing drawing, std::optional<xsd::diagram::NodeKey> anchor = {});
    /// What is said while the drawing is empty.
    const QString& placeholder() const { return placeholder_; }
    void setPlaceholder(const QString& text);

    /// noIndex if there is none.
    Index current() const { return current_; }
    void setCurrent(Index index);
    /// As if the user had moved there.
    void choose(Index index);
    /// Marks the nodes whose titles hold the text, in any case.
    void setHighlight(const QString& text);
    bool isHighlighted(const xsd::diagram::DiagramNode& node) const;
    /// Scrolls no further than it takes to show the area, or else its top left corner.
    void scrollTo(const xsd::diagram::Rect& area);

    qreal zoom() const { return zoom_; }
    /// What is at `position` in the viewport stays there.
    void zoomAt(qreal zoom, QPointF position);
    /// Gets there smoothly.
    void glideZoom(qreal zoom);
    void fit();
    /// In the drawing's coordinates.
    QRectF visibleArea() const;
    void centreOn(QPointF point);
    xsd::diagram::Point toDrawing(QPointF position) const;
    QRectF toViewport(const xsd::diagram::Rect& area) const;

signals:
    /// The user moved to a node.
    void chosen(Index index);
    /// A double click, or Enter.
    void activated(Index index);
    void toggled(Index index);
    void edgeChosen(Index edge);
    void groundChosen(Index ground);
    void menuRequested(const QPoint& globalPosition);
    void drawingChanged();
    /// After a change of the zoom, the position or the drawing.
    void viewChanged();

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isOnExpander(Index index, QPointF position) const;
    void moveOrigin(QPointF origin);
    void showStart();
    void step(xsd::diagram::Direction direction);

    DiagramFonts fonts_;
    xsd::diagram::Drawing drawing_;
    QString placeholder_;
    Index current_ = xsd::diagram::noIndex;
    Index currentEdge_ = xsd::diagram::noIndex;
    QString highlight_;
    qreal zoom_ = 1;
    QVariantAnimation glide_;
    /// Where the drawing's origin lies in the viewport.
    QPointF origin_;
    /// Until the user moves the view, it follows the size of the widget.
    bool atStart_ = true;
    bool settingScrollBars_ = false;
    /// While dragging: the mouse's position less origin_.
    std::optional<QPointF> grip_;
};

} // namespace studio
