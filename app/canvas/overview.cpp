#include "canvas/overview.h"

#include "canvas/canvas.h"
#include "canvas/drawing_painter.h"
#include "canvas/shapes.h"

#include <QMouseEvent>
#include <QPainter>

namespace studio {

namespace {

constexpr int mapInset = 4;

} // namespace

Overview::Overview(Canvas& canvas) : QWidget(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Overview"));
    setCursor(Qt::OpenHandCursor);
    hide();
    const auto forget = [this] { map_ = {}; };
    connect(&canvas, &Canvas::drawingChanged, this, forget);
    connect(&Theme::instance(), &Theme::changed, this, forget);
    connect(&canvas, &Canvas::viewChanged, this, &Overview::place);
}

void Overview::setWanted(bool wanted) {
    wanted_ = wanted;
    place();
}

void Overview::paintEvent(QPaintEvent* /*event*/) {
    if (map_.deviceIndependentSize().toSize() != size()) {
        map_ = QPixmap(size() * devicePixelRatio());
        map_.setDevicePixelRatio(devicePixelRatio());
        map_.fill(theme::color(Color::Base));
        QPainter painter(&map_);
        painter.setTransform(mapping());
        const PaintOptions options{Theme::instance().isDark(), toQt(canvas_.drawing().bounds), 0};
        DrawingPainter(painter, canvas_.fonts(), options).paint(canvas_.drawing());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, map_);
    QColor tint = theme::color(Color::Accent);
    painter.setPen(tint);
    tint.setAlpha(30);
    painter.setBrush(tint);
    painter.drawRect(mapping().mapRect(canvas_.visibleArea()).intersected(rect().adjusted(1, 1, -2, -2)));
    painter.setPen(theme::color(Color::Border));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
}

void Overview::mousePressEvent(QMouseEvent* event) {
    canvas_.centreOn(mapping().inverted().map(event->position()));
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void Overview::place() {
    const QRect room = canvas_.viewport()->geometry();
    const QSizeF whole = toQt(canvas_.drawing().bounds).size();
    const QSizeF seen = canvas_.visibleArea().size();
    const bool muchIsHidden = whole.width() > 1.3 * seen.width() || whole.height() > 1.3 * seen.height();
    setVisible(wanted_ && muchIsHidden && room.height() > 280 && room.width() > 360);
    const QSize shape = whole.scaled(150, 150, Qt::KeepAspectRatio).toSize().expandedTo({70, 50});
    setGeometry({room.bottomRight() - QPoint(shape.width() + 8, shape.height() + 8), shape});
    update();
}

QTransform Overview::mapping() const {
    const QRectF bounds = toQt(canvas_.drawing().bounds);
    return QTransform::fromTranslate(mapInset, mapInset)
        .scale((width() - 2 * mapInset) / bounds.width(), (height() - 2 * mapInset) / bounds.height())
        .translate(-bounds.left(), -bounds.top());
}

} // namespace studio
