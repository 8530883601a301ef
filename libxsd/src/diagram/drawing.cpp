#include "diagram/drawing.h"

#include "diagram/labels.h"
#include "diagram/node_geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace xsd::diagram {

namespace {

template <class Item, class Predicate>
Index findIndex(const std::vector<Item>& items, Predicate predicate) {
    const auto found = std::find_if(items.begin(), items.end(), predicate);
    return found != items.end() ? static_cast<Index>(found - items.begin()) : noIndex;
}

/// The node of least cost. One that costs infinity is never chosen.
template <class Cost>
Index cheapest(const Drawing& drawing, Cost cost) {
    Index best = noIndex;
    double least = std::numeric_limits<double>::infinity();
    for (Index index = 0; index < drawing.nodes.size(); ++index) {
        if (const double value = cost(drawing.nodes[index]); value < least) {
            least = value;
            best = index;
        }
    }
    return best;
}

} // namespace

Rect Rect::united(const Rect& other) const {
    const double left = std::min(x, other.x);
    const double top = std::min(y, other.y);
    return {left, top, std::max(right(), other.right()) - left, std::max(bottom(), other.bottom()) - top};
}

Index Drawing::find(NodeKey key) const {
    return findIndex(nodes, [key](const Node& node) { return node.key == key; });
}

Index Drawing::find(const model::Component& component) const {
    const Index exact = findIndex(nodes, [&](const Node& node) { return node.component == &component; });
    if (exact != noIndex) {
        return exact;
    }
    return findIndex(nodes, [&](const Node& node) {
        return node.component != nullptr && &subjectOf(*node.component) == &component;
    });
}

Index Drawing::nodeAt(Point point) const {
    return findIndex(nodes, [point](const Node& node) {
        return node.box.contains(point) || (node.expander != Expander::None && expanderArea(node).contains(point));
    });
}

Index Drawing::groundAt(Point point) const {
    return findIndex(grounds, [point](const Ground& ground) {
        return ground.label.area.movedBy({ground.box.x, ground.box.y}).contains(point);
    });
}

Index neighbour(const Drawing& drawing, Index from, Direction direction) {
    constexpr double never = std::numeric_limits<double>::infinity();
    const Node& start = drawing.nodes[from];
    if (direction == Direction::Left) {
        return start.parent;
    }
    if (direction == Direction::Right) {
        return findIndex(drawing.nodes, [from](const Node& node) { return node.parent == from; });
    }
    const auto ahead = [&](const Node& node) {
        const double distance = node.box.centre().y - start.box.centre().y;
        return direction == Direction::Down ? distance : -distance;
    };
    const Index sibling = cheapest(drawing, [&](const Node& node) {
        return node.parent == start.parent && ahead(node) > 0 ? ahead(node) : never;
    });
    if (sibling != noIndex) {
        return sibling;
    }
    return cheapest(drawing, [&](const Node& node) {
        const bool sameColumn = node.box.x < start.box.right() && start.box.x < node.box.right();
        return sameColumn && ahead(node) > 0 ? ahead(node) + std::abs(node.box.x - start.box.x) : never;
    });
}

} // namespace xsd::diagram
