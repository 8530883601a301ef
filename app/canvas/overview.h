#pragma once

#include <QPixmap>
#include <QWidget>

namespace studio {

class Canvas;

/// A small map of the whole drawing in a corner of the canvas, while that does not show all of it.
/// A click or a drag moves the view.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Canvas& canvas);

    void setWanted(bool wanted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void place();
    /// From the drawing to this widget. A very tall or wide drawing is stretched, so that it keeps some shape.
    QTransform mapping() const;

    Canvas& canvas_;
    bool wanted_ = true;
    /// Null until it is next painted.
    QPixmap map_;
};

} // namespace studio
