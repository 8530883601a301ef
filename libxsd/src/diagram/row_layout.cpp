#include "diagram/row_layout.h"

#include <algorithm>
#include <cmath>

namespace xsd::diagram {
namespace {

constexpr double narrowestGap = 44;
constexpr double laneHeight = 22;
constexpr double cornerRadius = 7;
/// Edges leave a node a little to one side of its middle, and arrive a little to the other.
constexpr double portOffset = 7;

/// A curve through the corners, rounded at each.
std::vector<Point> roundedPath(const std::vector<Point>& corners) {
    const auto towards = [](Point from, Point to) {
        const double length = std::hypot(to.x - from.x, to.y - from.y);
        const double share = std::min(cornerRadius / length, 0.5);
        return Point{from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
    };
    std::vector<Point> points{corners.front()};
    for (std::size_t index = 1; index < corners.size(); ++index) {
        const bool isLast = index + 1 == corners.size();
        const Point start = points.back();
        const Point end = isLast ? corners[index] : towards(corners[index], corners[index - 1]);
        points.insert(points.end(), {start, towards(end, start), end});
        if (!isLast) {
            points.insert(points.end(), {corners[index], corners[index], towards(corners[index], corners[index + 1])});
        }
    }
    return points;
}

class RowLayout {
public:
    RowLayout(Drawing& drawing, const TextMeasurer& measurer)
        : drawing_(drawing),
          measurer_(measurer),
          gaps_(drawing.nodes.size() + 1, narrowestGap),
          straight_(drawing.nodes.size()),
          above_(2 * drawing.nodes.size() + 1),
          below_(above_.size()) {}

    void run() {
        for (Edge& edge : drawing_.edges) {
            makeRoomFor(edge);
        }
        double x = 0;
        for (Index index = 0; index < drawing_.nodes.size(); ++index) {
            DiagramNode& node = drawing_.nodes[index];
            measure(node, measurer_);
            node.box = node.box.movedBy({x, -std::round(node.box.height / 2)});
            reach_ = std::max(reach_, node.box.bottom());
            x = node.box.right() + gaps_[index + 1];
        }
        std::vector<Edge*> byLength;
        for (Edge& edge : drawing_.edges) {
            byLength.push_back(&edge);
        }
        std::ranges::stable_sort(byLength, {}, [](const Edge* edge) {
            return std::max(edge->from, edge->to) - std::min(edge->from, edge->to);
        });
        for (Edge* edge : byLength) {
            route(*edge);
        }
        drawing_.findBounds();
    }

private:
    /// A label stands in the gap next to the edge's target, on the side from which the edge comes.
    void makeRoomFor(Edge& edge) {
        edge.label =
            makeLabel(edge.title, edge.style == EdgeStyle::Arrow ? TextStyle::PlainName : TextStyle::Detail, measurer_);
        double& gap = gaps_[edge.to + (edge.from < edge.to ? 0 : 1)];
        gap = std::max(gap, edge.label.area.width + 22);
    }

    /// The lowest lane that is free from one slot to another. Nodes and the gaps between them are the slots.
    static double takeLane(std::vector<int>& lanes, std::size_t first, std::size_t last) {
        const auto begin = lanes.begin() + static_cast<std::ptrdiff_t>(first);
        const auto end = lanes.begin() + static_cast<std::ptrdiff_t>(last) + 1;
        const int lane = *std::max_element(begin, end) + 1;
        std::fill(begin, end, lane);
        return lane * laneHeight;
    }

    void route(Edge& edge) {
        const Rect& from = drawing_.nodes[edge.from].box;
        const Rect& to = drawing_.nodes[edge.to].box;
        Rect& label = edge.label.area;
        if (edge.to == edge.from + 1 && !straight_[edge.from]) {
            straight_[edge.from] = true;
            edge.points = roundedPath({{from.right(), 0}, {to.x, 0}});
            label = label.movedBy({std::round((from.right() + to.x - label.width) / 2) - 3, -label.height});
        } else if (edge.from < edge.to) {
            const double y = -reach_ - takeLane(above_, 2 * edge.from + 1, 2 * edge.to - 1) + 4;
            const double start = from.centre().x + portOffset;
            const double end = to.centre().x - portOffset;
            edge.points = roundedPath({{start, from.y}, {start, y}, {end, y}, {end, to.y}});
            label = label.movedBy({std::round(to.x - label.width - 10), y - label.height});
        } else {
            const bool loops = edge.from == edge.to;
            const double y = reach_ + takeLane(below_, 2 * edge.to + 1, loops ? 2 * edge.to + 1 : 2 * edge.from - 1);
            const double start = from.centre().x - portOffset;
            const double end = to.centre().x + portOffset;
            edge.points = roundedPath({{start, from.bottom()}, {start, y}, {end, y}, {end, to.bottom()}});
            label = label.movedBy({std::round(end + 8), y - label.height + (loops ? 3 : 0)});
        }
    }

    Drawing& drawing_;
    const TextMeasurer& measurer_;
    /// Before each node, and after the last.
    std::vector<double> gaps_;
    std::vector<bool> straight_;
    std::vector<int> above_;
    std::vector<int> below_;
    /// Half the height of the tallest node.
    double reach_ = 0;
};

} // namespace

void layOutRow(Drawing& drawing, const TextMeasurer& measurer) {
    if (!drawing.nodes.empty()) {
        RowLayout(drawing, measurer).run();
    }
}

} // namespace xsd::diagram
