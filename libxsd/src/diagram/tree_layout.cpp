#include "diagram/tree_layout.h"

#include "support/assertion.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace xsd::diagram {

namespace {

constexpr double siblingGap = 8;
/// From a node to the trunk that its edges share, and from there to its children.
constexpr double stemLength = 12;
constexpr double shortestBranch = 20;
/// At the start of a branch, for an arrowhead, and above it, for a label.
constexpr double markLength = 18;
constexpr double labelHeight = 16;
constexpr double groundPadding = 9;
constexpr double groundHeader = 24;
/// A parent stays this near its first child, so that a long list is read from its top with the parent in view.
constexpr double farthestFromFirstChild = 110;
/// A parent this near the level of a child moves onto it, since a small jog in a line looks like a mistake.
constexpr double snapDistance = 12;

/// The room that a subtree takes: from left to right, the top and bottom of each stretch of it.
class Contour {
public:
    Contour() = default;
    Contour(double right, double top, double bottom) : stretches_{{right, top, bottom}} {}

    void moveBy(Point offset) {
        for (Stretch& stretch : stretches_) {
            stretch = {stretch.right + offset.x, stretch.top + offset.y, stretch.bottom + offset.y};
        }
    }

    /// Puts another contour on the left of this one, which has been moved right to make room.
    void prepend(const Contour& left) {
        stretches_.insert(stretches_.begin(), left.stretches_.begin(), left.stretches_.end());
    }

    /// How far down `lower` must move to lie below this contour.
    double clearance(const Contour& lower) const {
        double distance = std::numeric_limits<double>::lowest();
        auto above = stretches_.begin();
        auto below = lower.stretches_.begin();
        while (above != stretches_.end() && below != lower.stretches_.end()) {
            distance = std::max(distance, above->bottom - below->top);
            if (above->right < below->right) {
                ++above;
            } else {
                ++below;
            }
        }
        return distance;
    }

    void unite(const Contour& other) {
        std::vector<Stretch> united;
        auto a = stretches_.cbegin();
        auto b = other.stretches_.cbegin();
        while (a != stretches_.cend() && b != other.stretches_.cend()) {
            const double right = std::min(a->right, b->right);
            append(united, {right, std::min(a->top, b->top), std::max(a->bottom, b->bottom)});
            a += a->right == right ? 1 : 0;
            b += b->right == right ? 1 : 0;
        }
        united.insert(united.end(), a, stretches_.cend());
        united.insert(united.end(), b, other.stretches_.cend());
        stretches_ = std::move(united);
    }

    Rect bounds() const {
        Rect all{0, stretches_.front().top, 0, 0};
        for (const Stretch& stretch : stretches_) {
            all = all.united({0, stretch.top, stretch.right, stretch.bottom - stretch.top});
        }
        return all;
    }

    bool empty() const { return stretches_.empty(); }

private:
    struct Stretch {
        double right;
        double top;
        double bottom;
    };

    static void append(std::vector<Stretch>& stretches, Stretch next) {
        if (!stretches.empty() && stretches.back().top == next.top && stretches.back().bottom == next.bottom) {
            stretches.pop_back();
        }
        stretches.push_back(next);
    }

    std::vector<Stretch> stretches_;
};

/// Works from the leaves up, with each subtree in coordinates of its own whose origin is the middle of its root's left
/// edge, and then from the root down. Neither pass recurses.
class TreeLayout {
public:
    TreeLayout(Drawing& drawing, const TextMeasurer& measurer)
        : drawing_(drawing),
          measurer_(measurer),
          children_(drawing.nodes.size()),
          contours_(drawing.nodes.size()),
          offsets_(drawing.nodes.size()),
          branchLengths_(drawing.nodes.size(), shortestBranch),
          groundAnchors_(drawing.grounds.size(), noIndex) {}

    void run() {
        const auto count = static_cast<Index>(drawing_.nodes.size());
        for (Index index = 1; index < count; ++index) {
            XSD_ASSERT(drawing_.nodes[index].parent < index, continue);
            children_[drawing_.nodes[index].parent].push_back(index);
        }
        for (Edge& edge : drawing_.edges) {
            edge.label = makeLabel(edge.title, TextStyle::Detail, measurer_);
            const double needed = edge.style >= EdgeStyle::Substitution ? markLength + edge.label.area.width + 8 : 0;
            branchLengths_[edge.from] = std::max(branchLengths_[edge.from], needed);
        }
        for (Index index = count; index-- > 0;) {
            arrange(index);
        }
        drawing_.bounds = contours_.front().bounds();
        place();
        routeEdges();
    }

private:
    void arrange(Index index) {
        DiagramNode& node = drawing_.nodes[index];
        measure(node, measurer_);
        node.box.y = -node.box.height / 2;
        const Rect own = extent(node);
        const std::vector<Index>& children = children_[index];
        if (children.empty()) {
            contours_[index] = Contour(own.right() + siblingGap, own.y, own.bottom());
            return;
        }
        Contour contour = stackChildren(children);
        const Point shift{own.right() + stemLength + branchLengths_[index], -levelOfParent(children)};
        contour.moveBy(shift);
        for (const Index child : children) {
            offsets_[child] = {offsets_[child].x + shift.x, offsets_[child].y + shift.y};
        }
        // The trunk claims the room of the children beside it, and a margin on its left.
        const double top = offsets_[children.front()].y - labelHeight;
        const Rect trunk = own.united({0, top, 0, offsets_[children.back()].y + siblingGap - top});
        contour.prepend(Contour(shift.x, trunk.y, trunk.bottom()));
        contour.prepend(Contour(own.right(), own.y, own.bottom()));
        contours_[index] = std::move(contour);
    }

    Contour stackChildren(std::span<const Index> children) {
        Contour all;
        while (!children.empty()) {
            const Index ground = drawing_.nodes[children.front()].ground;
            std::size_t count = 1;
            while (ground != noIndex && count < children.size() && drawing_.nodes[children[count]].ground == ground) {
                ++count;
            }
            const std::span<const Index> run = children.first(count);
            stackBelow(all, ground != noIndex ? enclose(ground, run) : std::move(contours_[run.front()]), run);
            children = children.subspan(count);
        }
        return all;
    }

    void stackBelow(Contour& all, Contour next, std::span<const Index> moved) {
        const double distance = all.empty() ? 0 : all.clearance(next) + siblingGap;
        next.moveBy({0, distance});
        all.unite(next);
        for (const Index index : moved) {
            offsets_[index].y += distance;
        }
    }

    /// Stacks the nodes of a ground. Its box is left relative to the first of them.
    Contour enclose(Index groundIndex, std::span<const Index> members) {
        Contour inner;
        for (std::size_t position = 0; position < members.size(); ++position) {
            stackBelow(inner, std::move(contours_[members[position]]), members.subspan(position, 1));
        }
        Ground& ground = drawing_.grounds[groundIndex];
        ground.label = makeLabel(ground.title, TextStyle::Detail, measurer_);
        ground.label.area = ground.label.area.movedBy({groundPadding, (groundHeader - ground.label.area.height) / 2});
        const Rect content = inner.bounds();
        ground.box = {-groundPadding, content.y - groundHeader,
                      std::max(content.width, ground.label.area.right()) + groundPadding,
                      content.height + groundHeader + groundPadding};
        groundAnchors_[groundIndex] = members.front();
        return {ground.box.right() + siblingGap, ground.box.y, ground.box.bottom()};
    }

    double levelOfParent(const std::vector<Index>& children) const {
        const double first = offsets_[children.front()].y;
        const double middle = std::round((first + offsets_[children.back()].y) / 2);
        const double level = std::min(middle, first + farthestFromFirstChild);
        const auto near = std::find_if(children.begin(), children.end(), [&](Index child) {
            return std::abs(offsets_[child].y - level) <= snapDistance;
        });
        return near != children.end() ? offsets_[*near].y : level;
    }

    void place() {
        for (Index index = 1; index < drawing_.nodes.size(); ++index) {
            DiagramNode& node = drawing_.nodes[index];
            offsets_[index] = {offsets_[index].x + offsets_[node.parent].x,
                               offsets_[index].y + offsets_[node.parent].y};
            node.box = node.box.movedBy(offsets_[index]);
        }
        for (Index index = 0; index < drawing_.grounds.size(); ++index) {
            if (groundAnchors_[index] != noIndex) {
                drawing_.grounds[index].box = drawing_.grounds[index].box.movedBy(offsets_[groundAnchors_[index]]);
            }
        }
    }

    void routeEdges() {
        for (Edge& edge : drawing_.edges) {
            const std::vector<Index>& siblings = children_[edge.from];
            const auto self = std::lower_bound(siblings.begin(), siblings.end(), edge.to);
            const Point start{drawing_.nodes[edge.from].box.right(), offsets_[edge.from].y};
            const Point end = offsets_[edge.to];
            const double trunk = end.x - branchLengths_[edge.from];
            edge.label.area = edge.label.area.movedBy({trunk + markLength, end.y - edge.label.area.height - 1});
            // The trunk has been drawn as far as the sibling that is next nearer to the parent's level.
            const bool below = end.y >= start.y;
            const bool hasNearer = below ? self != siblings.begin() && offsets_[*(self - 1)].y >= start.y
                                         : self + 1 != siblings.end() && offsets_[*(self + 1)].y < start.y;
            if (hasNearer) {
                edge.points = {{trunk, offsets_[below ? *(self - 1) : *(self + 1)].y}, {trunk, end.y}, end};
            } else if (below) {
                edge.points = {start, {trunk, start.y}, {trunk, end.y}, end};
            } else {
                edge.points = {{trunk, start.y}, {trunk, end.y}, end};
            }
        }
    }

    Drawing& drawing_;
    const TextMeasurer& measurer_;
    std::vector<std::vector<Index>> children_;
    std::vector<Contour> contours_;
    /// The origin of each subtree: first within its parent's, and after place() within the drawing.
    std::vector<Point> offsets_;
    /// By parent.
    std::vector<double> branchLengths_;
    std::vector<Index> groundAnchors_;
};

} // namespace

void layOutTree(Drawing& drawing, const TextMeasurer& measurer) {
    if (!drawing.nodes.empty()) {
        TreeLayout(drawing, measurer).run();
    }
}

} // namespace xsd::diagram
