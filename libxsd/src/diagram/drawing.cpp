#include "diagram/drawing.h"

#include "diagram/node_geometry.h"
#include "present/labels.h"
#include "support/assertion.h"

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

constexpr double never = std::numeric_limits<double>::infinity();

/// Straying sideways costs more than going ahead.
Index nearestTowards(const Drawing& drawing, const DiagramNode& start, Direction direction) {
    const bool vertical = direction == Direction::Up || direction == Direction::Down;
    const double sign = direction == Direction::Up || direction == Direction::Left ? -1 : 1;
    return cheapest(drawing, [&](const DiagramNode& node) {
        const Point to{node.box.centre().x - start.box.centre().x, node.box.centre().y - start.box.centre().y};
        const double ahead = sign * (vertical ? to.y : to.x);
        const double sideways = std::abs(vertical ? to.x : to.y);
        return ahead > 1 ? ahead + 4 * sideways : never;
    });
}

} // namespace

Rect Rect::united(const Rect& other) const {
    const double left = std::min(x, other.x);
    const double top = std::min(y, other.y);
    return {left, top, std::max(right(), other.right()) - left, std::max(bottom(), other.bottom()) - top};
}

present::Symbol symbolOf(const DiagramNode& node) {
    if (node.shape == Shape::File) {
        return present::Symbol::File;
    }
    if (node.component != nullptr) {
        return present::symbolOf(present::subjectOf(*node.component));
    }
    XSD_ASSERT(node.kind.has_value(), return present::Symbol::Element);
    return present::symbolOf(*node.kind);
}

Rect Edge::extent() const {
    XSD_ASSERT(!points.empty(), return {});
    Rect all{points.front().x, points.front().y, 1, 1};
    for (const Point point : points) {
        all = all.united({point.x, point.y, 1, 1});
    }
    return label.text.empty() ? all : all.united(label.area);
}

void Drawing::findBounds() {
    XSD_ASSERT(!nodes.empty(), return);
    bounds = extent(nodes.front());
    for (const DiagramNode& node : nodes) {
        bounds = bounds.united(extent(node));
    }
    for (const Edge& edge : edges) {
        bounds = bounds.united(edge.extent());
    }
    for (const Ground& ground : grounds) {
        bounds = bounds.united(ground.box);
    }
}

Index Drawing::find(NodeKey key) const {
    return findIndex(nodes, [key](const DiagramNode& node) { return node.key == key; });
}

Index Drawing::find(const model::Component& component) const {
    const Index exact = findIndex(nodes, [&](const DiagramNode& node) { return node.component == &component; });
    if (exact != noIndex) {
        return exact;
    }
    return findIndex(nodes, [&](const DiagramNode& node) {
        return node.component != nullptr && &present::subjectOf(*node.component) == &component;
    });
}

Index Drawing::nodeAt(Point point) const {
    return findIndex(nodes, [point](const DiagramNode& node) {
        return node.box.contains(point) || (node.expander != Expander::None && expanderArea(node).contains(point));
    });
}

Index Drawing::groundAt(Point point) const {
    return findIndex(grounds, [point](const Ground& ground) {
        return ground.component != nullptr && ground.label.area.movedBy({ground.box.x, ground.box.y}).contains(point);
    });
}

Index Drawing::edgeAt(Point point) const {
    return findIndex(edges, [point](const Edge& edge) {
        const Point end = edge.points.back();
        return edge.step != nullptr && edge.label.area.united({end.x, end.y, 0, 6}).contains(point);
    });
}

Index neighbour(const Drawing& drawing, Index from, Direction direction) {
    XSD_ASSERT(from < drawing.nodes.size(), return noIndex);
    const DiagramNode& start = drawing.nodes[from];
    if (!drawing.isTree()) {
        return nearestTowards(drawing, start, direction);
    }
    if (direction == Direction::Left) {
        return start.parent;
    }
    if (direction == Direction::Right) {
        return findIndex(drawing.nodes, [from](const DiagramNode& node) { return node.parent == from; });
    }
    const auto ahead = [&](const DiagramNode& node) {
        const double distance = node.box.centre().y - start.box.centre().y;
        return direction == Direction::Down ? distance : -distance;
    };
    const Index sibling = cheapest(drawing, [&](const DiagramNode& node) {
        return node.parent == start.parent && ahead(node) > 0 ? ahead(node) : never;
    });
    if (sibling != noIndex) {
        return sibling;
    }
    return cheapest(drawing, [&](const DiagramNode& node) {
        const bool sameColumn = node.box.x < start.box.right() && start.box.x < node.box.right();
        return sameColumn && ahead(node) > 0 ? ahead(node) + std::abs(node.box.x - start.box.x) : never;
    });
}

} // namespace xsd::diagram
