#pragma once

#include "canvas/canvas.h"

class QRubberBand;

namespace studio {

/// Lets the user drag one node of a canvas onto another, and shows where it would land.
class NodeDrag : public QObject {
    Q_OBJECT

public:
    NodeDrag(Canvas& canvas, std::function<bool()> isAllowed);

signals:
    /// `side` is negative for before the target, positive for after it, and zero for inside it.
    void dropped(const xsd::model::Component* moved, const xsd::model::Component* target, int side);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const xsd::diagram::DiagramNode* nodeAt(QPointF position) const;
    void aimAt(QPointF position);
    void reset();

    Canvas& canvas_;
    std::function<bool()> isAllowed_;
    QRubberBand* marker_;
    QPointF start_;
    /// By key, since a press can redraw the diagram.
    std::optional<xsd::diagram::NodeKey> moved_;
    const xsd::model::Component* target_ = nullptr;
    int side_ = 0;
};

} // namespace studio
