#include "canvas/canvas.h"

#include "canvas/drawing_painter.h"
#include "canvas/shapes.h"
#include "core/wording.h"
#include "present/labels.h"
#include "support/assertion.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace studio {

using namespace xsd::diagram;

namespace {

constexpr qreal viewMargin = 16;
constexpr qreal leastZoom = 0.02;
constexpr qreal greatestZoom = 4;

/// How far to move the stretch from `begin` to `end` so that it lies within a view of that size.
qreal shiftIntoView(qreal begin, qreal end, qreal size) {
    return std::max(viewMargin - begin, std::min(0.0, size - viewMargin - end));
}

/// The range always holds the present position, so that a drawing that shrinks does not jump.
void adjustScrollBar(QScrollBar& bar, qreal begin, qreal end, int size, qreal origin) {
    const int value = qRound(-origin);
    bar.setRange(std::min(value, qCeil(begin - viewMargin)), std::max(value, qFloor(end + viewMargin) - size));
    bar.setPageStep(size);
    bar.setSingleStep(24);
    bar.setValue(value);
}

/// A node, and the width of what hangs under it.
Rect withChildren(const Drawing& drawing, Index index) {
    Rect area = extent(drawing.nodes[index]);
    for (const DiagramNode& node : drawing.nodes) {
        if (node.parent == index) {
            area.width = std::max(area.width, extent(node).right() - area.x);
        }
    }
    return area;
}

} // namespace

Canvas::Canvas(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&Theme::instance(), &Theme::changed, viewport(), qOverload<>(&QWidget::update));
    glide_.setDuration(120);
    glide_.setEasingCurve(QEasingCurve::OutCubic);
    connect(&glide_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& zoom) { zoomAt(zoom.toReal(), viewport()->rect().center()); });
}

void Canvas::showDrawing(Drawing drawing) {
    drawing_ = std::move(drawing);
    current_ = noIndex;
    currentEdge_ = noIndex;
    emit drawingChanged();
    showStart();
}

void Canvas::replaceDrawing(Drawing drawing, std::optional<NodeKey> anchor) {
    const Index before = anchor ? drawing_.find(*anchor) : current_;
    const Index after = before != noIndex ? drawing.find(drawing_.nodes[before].key) : noIndex;
    QPointF shift;
    if (after != noIndex) {
        shift = toQt(drawing_.nodes[before].box).topLeft() - toQt(drawing.nodes[after].box).topLeft();
    }
    current_ = current_ != noIndex ? drawing.find(drawing_.nodes[current_].key) : noIndex;
    currentEdge_ = noIndex;
    drawing_ = std::move(drawing);
    emit drawingChanged();
    moveOrigin(origin_ + shift * zoom_);
}

void Canvas::setPlaceholder(const QString& text) {
    placeholder_ = text;
    viewport()->update();
}

void Canvas::setCurrent(Index index) {
    XSD_ASSERT(index == noIndex || index < drawing_.nodes.size(), return);
    current_ = index;
    currentEdge_ = noIndex;
    const DiagramNode* node = index != noIndex ? &drawing_.nodes[index] : nullptr;
    setAccessibleDescription(node != nullptr ? wording(node->title) : QString());
    viewport()->update();
}

void Canvas::scrollTo(const Rect& area) {
    const QRectF shown = toViewport(area);
    const QPointF shift(shiftIntoView(shown.left(), shown.right(), viewport()->width()),
                        shiftIntoView(shown.top(), shown.bottom(), viewport()->height()));
    if (!shift.isNull()) {
        moveOrigin(origin_ + shift);
    }
}

void Canvas::setHighlight(const QString& text) {
    highlight_ = text;
    viewport()->update();
}

bool Canvas::isHighlighted(const DiagramNode& node) const {
    return !highlight_.isEmpty() && (node.component != nullptr || node.place) && !isCompositor(node.shape) &&
           wording(node.title).contains(highlight_, Qt::CaseInsensitive);
}

void Canvas::glideZoom(qreal zoom) {
    glide_.stop();
    const QSignalBlocker quiet(glide_);
    glide_.setKeyValues({{0, zoom_}, {1, zoom}});
    glide_.start();
}

void Canvas::fit() {
    if (drawing_.nodes.empty()) {
        return;
    }
    const QSizeF room = QSizeF(maximumViewportSize()).shrunkBy({viewMargin, viewMargin, viewMargin, viewMargin});
    const Rect& bounds = drawing_.bounds;
    zoom_ = std::clamp(std::min(room.width() / bounds.width, room.height() / bounds.height), leastZoom, 1.0);
    moveOrigin(QRectF({}, maximumViewportSize()).center() - toQt(bounds.centre()) * zoom_);
}

QRectF Canvas::visibleArea() const {
    return {toQt(toDrawing({})), QSizeF(viewport()->size()) / zoom_};
}

void Canvas::centreOn(QPointF point) {
    moveOrigin(QRectF(viewport()->rect()).center() - point * zoom_);
}

QRectF Canvas::toViewport(const Rect& area) const {
    return {origin_ + toQt(area).topLeft() * zoom_, toQt(area).size() * zoom_};
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        zoomAt(zoom_ * (gesture->gestureType() == Qt::ZoomNativeGesture ? 1 + gesture->value() : 1),
               gesture->position());
        return true;
    }
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const Index index = drawing_.nodeAt(toDrawing(help->pos()));
    if (index != noIndex && (drawing_.nodes[index].component != nullptr || drawing_.nodes[index].place)) {
        const DiagramNode& node = drawing_.nodes[index];
        const QString text = node.place ? QString::fromStdString(node.place.source->path())
                                        : wording(xsd::present::summary(*node.component));
        QToolTip::showText(help->globalPos(), theme::plainToolTip(text), viewport(), toViewport(node.box).toRect());
    }
    return true;
}

void Canvas::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    painter.fillRect(event->rect(), theme::color(Color::DiagramGround));
    if (drawing_.nodes.empty()) {
        painter.setPen(theme::color(Color::MutedText));
        painter.drawText(viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
        return;
    }
    painter.translate(origin_.toPoint());
    painter.scale(zoom_, zoom_);
    const QRectF visible(toQt(toDrawing(event->rect().topLeft())), QSizeF(event->rect().size()) / zoom_);
    const auto isFound = [this](const DiagramNode& node) { return isHighlighted(node); };
    DrawingPainter(painter, fonts_, {Theme::instance().isDark(), visible, zoom_, current_, currentEdge_, isFound})
        .paint(drawing_);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (atStart_) {
        showStart();
    } else {
        moveOrigin(origin_);
    }
}

void Canvas::scrollContentsBy(int /*dx*/, int /*dy*/) {
    if (!settingScrollBars_) {
        origin_ = -QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value());
        atStart_ = false;
        viewport()->update();
        emit viewChanged();
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAt(zoom_ * std::pow(1.0015, event->angleDelta().y()), event->position());
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().y() / 2);
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    const Point point = toDrawing(event->position());
    const Index index = drawing_.nodeAt(point);
    if (event->button() == Qt::LeftButton && isOnExpander(index, event->position())) {
        emit toggled(index);
    } else if (index != noIndex && event->button() != Qt::MiddleButton) {
        setCurrent(index);
        emit chosen(index);
    } else if (const Index edge = drawing_.edgeAt(point); edge != noIndex && event->button() == Qt::LeftButton) {
        setCurrent(noIndex);
        currentEdge_ = edge;
        emit edgeChosen(edge);
    } else if (const Index ground = drawing_.groundAt(point); ground != noIndex && event->button() == Qt::LeftButton) {
        emit groundChosen(ground);
    } else if (event->button() != Qt::RightButton) {
        grip_ = event->position() - origin_;
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (grip_) {
        moveOrigin(event->position() - *grip_);
        return;
    }
    const Point point = toDrawing(event->position());
    const bool isLink = isOnExpander(drawing_.nodeAt(point), event->position()) ||
                        drawing_.groundAt(point) != noIndex || drawing_.edgeAt(point) != noIndex;
    viewport()->setCursor(isLink ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    grip_.reset();
    viewport()->unsetCursor();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Index index = drawing_.nodeAt(toDrawing(event->position()));
    if (index != noIndex && !isOnExpander(index, event->position())) {
        emit activated(index);
    } else {
        mousePressEvent(event);
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    const bool atNode = event->reason() == QContextMenuEvent::Keyboard && current_ != noIndex;
    emit menuRequested(atNode ? viewport()->mapToGlobal(toViewport(drawing_.nodes[current_].box).center().toPoint())
                              : event->globalPos());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (drawing_.nodes.empty()) {
        event->ignore();
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left:
        step(Direction::Left);
        break;
    case Qt::Key_Right:
        step(Direction::Right);
        break;
    case Qt::Key_Up:
        step(Direction::Up);
        break;
    case Qt::Key_Down:
        step(Direction::Down);
        break;
    case Qt::Key_Home:
        choose(0);
        break;
    case Qt::Key_Space:
        emit toggled(current_ != noIndex ? current_ : 0);
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        emit activated(current_ != noIndex ? current_ : 0);
        break;
    default:
        QAbstractScrollArea::keyPressEvent(event);
    }
}

Point Canvas::toDrawing(QPointF position) const {
    const QPointF point = (position - origin_) / zoom_;
    return {point.x(), point.y()};
}

bool Canvas::isOnExpander(Index index, QPointF position) const {
    if (index == noIndex) {
        return false;
    }
    const DiagramNode& node = drawing_.nodes[index];
    return node.expander != Expander::None &&
           (node.shape == xsd::diagram::Shape::Fold || node.shape == xsd::diagram::Shape::Folder ||
            expanderArea(node).contains(toDrawing(position)));
}

void Canvas::zoomAt(qreal zoom, QPointF position) {
    const QPointF fixed = toQt(toDrawing(position));
    zoom_ = std::clamp(zoom, leastZoom, greatestZoom);
    moveOrigin(position - fixed * zoom_);
}

void Canvas::moveOrigin(QPointF origin) {
    const QScopedValueRollback guard(settingScrollBars_, true);
    origin_ = origin;
    atStart_ = false;
    const QRectF bounds = toViewport(drawing_.bounds).translated(-origin_);
    adjustScrollBar(*horizontalScrollBar(), bounds.left(), bounds.right(), viewport()->width(), origin_.x());
    adjustScrollBar(*verticalScrollBar(), bounds.top(), bounds.bottom(), viewport()->height(), origin_.y());
    viewport()->update();
    emit viewChanged();
}

/// From the top left corner, as far as that leaves the first node in view.
void Canvas::showStart() {
    const Rect& bounds = drawing_.bounds;
    const qreal spare = std::max(viewMargin, (viewport()->height() - bounds.height * zoom_) / 2);
    moveOrigin(QPointF(viewMargin, spare) - toQt(bounds).topLeft() * zoom_);
    if (drawing_.layout == Layout::Graph && !drawing_.nodes.empty()) {
        // A graph has no reading order, so it is centred: on all of it if that fits, or else on where it starts.
        const Point start = drawing_.nodes[current_ != noIndex ? current_ : 0].box.centre();
        const QSizeF room = visibleArea().size();
        centreOn({bounds.width < room.width() ? bounds.centre().x : start.x,
                  bounds.height < room.height() ? bounds.centre().y : start.y});
    }
    if (!drawing_.nodes.empty()) {
        scrollTo(withChildren(drawing_, current_ != noIndex ? current_ : 0));
    }
    atStart_ = true;
}

void Canvas::choose(Index index) {
    setCurrent(index);
    scrollTo(extent(drawing_.nodes[index]));
    emit chosen(index);
}

void Canvas::step(Direction direction) {
    if (current_ == noIndex) {
        choose(0);
    } else if (drawing_.isTree() && direction == Direction::Right &&
               drawing_.nodes[current_].expander == Expander::Closed) {
        emit toggled(current_);
    } else if (const Index next = neighbour(drawing_, current_, direction); next != noIndex) {
        choose(next);
    }
}

} // namespace studio
