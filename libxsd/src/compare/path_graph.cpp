#include "compare/path_graph.h"

#include <algorithm>
#include <deque>
#include <map>
#include <queue>
#include <tuple>

namespace xsd::comparison {
namespace {

constexpr std::size_t mostPathsListed = 100;
/// Paths that cannot be counted at once are counted one by one, up to here.
constexpr std::size_t mostPathsTried = 500;
/// Counts stop here, where a reader of JSON still gets them exactly.
constexpr std::uint64_t largestPathCount = 1'000'000'000'000'000;

} // namespace

/// Climbs from the ends towards the root, always where the whole path will be shortest.
class PathGraph::Lister {
public:
    Lister(const PathGraph& graph, const std::vector<Approach>& approaches) : graph_(graph), approaches_(approaches) {}

    List list(const std::set<End>& ends) {
        for (auto end = ends.rbegin(); end != ends.rend(); ++end) {
            start(*end);
        }
        const std::size_t wanted = total_ ? mostPathsListed : mostPathsTried;
        while (!queue_.empty() && found_.size() < wanted && (total_ || climbs_.size() < budget_)) {
            const auto [length, order, index] = queue_.top();
            queue_.pop();
            advance(index, length);
        }
        List result;
        for (const auto& [length, size, path] : found_) {
            if (result.paths.size() < mostPathsListed) {
                result.paths.push_back(path);
            }
        }
        const bool usesTotal = total_ && !queue_.empty();
        result.more = (usesTotal ? *total_ : found_.size()) - result.paths.size();
        result.isCounted = queue_.empty() || (total_ && *total_ < largestPathCount);
        return result;
    }

private:
    /// The lower part of a path.
    struct Climb {
        Node node = root;
        /// The number of steps below the node.
        std::size_t length = 0;
        const End* end = nullptr;
        /// The climb that this one continues, and which of that one's parents it takes.
        std::optional<std::size_t> below;
        std::size_t choice = 0;
    };
    /// The length of the shortest whole path, a number that puts the latest first, and an index into climbs_.
    using Candidate = std::tuple<std::size_t, std::size_t, std::size_t>;

    void start(const End& end) {
        constexpr std::size_t climbsPerLevel = 200;
        const Approach& approach = approaches_[end.node];
        if (!approach.depth) {
            return;
        }
        if (total_ && approach.count) {
            total_ = std::min(*total_ + *approach.count, largestPathCount);
        } else {
            total_.reset();
        }
        budget_ += climbsPerLevel * *approach.depth;
        push({end.node, end.step.empty() ? 0U : 1U, &end, std::nullopt, 0});
    }

    void push(const Climb& climb) {
        queue_.emplace(climb.length + *approaches_[climb.node].depth, SIZE_MAX - climbs_.size(), climbs_.size());
        climbs_.push_back(climb);
    }

    /// Parents are queued one at a time, since a type may have thousands.
    void pushParent(std::size_t index, std::size_t choice) {
        const Climb& from = climbs_[index];
        const std::vector<Node>& parents = approaches_[from.node].parents;
        if (choice < parents.size()) {
            push({parents[choice], from.length + (graph_.nameOf(from.node).empty() ? 0 : 1), from.end, index, choice});
        }
    }

    void advance(std::size_t index, std::size_t length) {
        const Climb& climb = climbs_[index];
        if (climb.below) {
            pushParent(*climb.below, climb.choice + 1);
        }
        if (climb.node == root) {
            std::string path = spell(climb);
            found_.emplace(length, path.size(), std::move(path));
        } else if (!recurs(climb)) {
            pushParent(index, 0);
        }
    }

    bool recurs(const Climb& climb) const {
        if (approaches_[climb.node].count || !graph_.nameOf(climb.node).empty()) {
            return false;
        }
        for (auto below = climb.below; below; below = climbs_[*below].below) {
            if (climbs_[*below].node == climb.node) {
                return true;
            }
        }
        return false;
    }

    std::string spell(const Climb& top) const {
        std::string path;
        for (auto below = top.below; below; below = climbs_[*below].below) {
            if (const std::string_view name = graph_.nameOf(climbs_[*below].node); !name.empty()) {
                path.append("/").append(name);
            }
        }
        return top.end->step.empty() ? path : path + '/' + top.end->step;
    }

    const PathGraph& graph_;
    const std::vector<Approach>& approaches_;
    std::optional<std::uint64_t> total_ = 0;
    std::size_t budget_ = 4000;
    std::deque<Climb> climbs_;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
    /// By the number of steps, and then of bytes.
    std::set<std::tuple<std::size_t, std::size_t, std::string>> found_;
};

PathGraph::Node PathGraph::add(std::string_view elementName) {
    nodes_.push_back({elementName, {}});
    return static_cast<Node>(nodes_.size() - 1);
}

void PathGraph::link(Node parent, Node child, bool needsXsiType) {
    nodes_[child].links.insert({parent, needsXsiType});
}

PathGraph::List PathGraph::pathsTo(const std::set<End>& ends) {
    const List ordinary = Lister(*this, approaches(false)).list(ends);
    return ordinary.paths.empty() ? Lister(*this, approaches(true)).list(ends) : ordinary;
}

const std::vector<PathGraph::Approach>& PathGraph::approaches(bool withXsiType) {
    std::vector<Approach>& result = approaches_.at(withXsiType ? 1 : 0);
    if (!result.empty()) {
        return result;
    }
    Children children(nodes_.size());
    for (Node node = 0; node < nodes_.size(); ++node) {
        for (const Link& link : nodes_[node].links) {
            if (withXsiType || !link.needsXsiType) {
                children[link.parent].push_back(node);
            }
        }
    }
    result.resize(nodes_.size());
    measureDepths(children, result);
    countWays(children, result);
    return result;
}

void PathGraph::measureDepths(const Children& children, std::vector<Approach>& approaches) const {
    approaches[root].depth = 0;
    std::deque<Node> queue{root};
    while (!queue.empty()) {
        const Node node = queue.front();
        queue.pop_front();
        for (const Node child : children[node]) {
            Approach& approach = approaches[child];
            approach.parents.push_back(node);
            if (approach.depth) {
                continue;
            }
            if (nameOf(child).empty()) {
                approach.depth = approaches[node].depth;
                queue.push_front(child);
            } else {
                approach.depth = *approaches[node].depth + 1;
                queue.push_back(child);
            }
        }
    }
}

/// A node is counted once all its parents are, which never happens in or below a circle.
void PathGraph::countWays(const Children& children, std::vector<Approach>& approaches) const {
    std::vector<std::uint64_t> sums(nodes_.size());
    std::vector<std::size_t> parentsCounted(nodes_.size());
    sums[root] = 1;
    std::vector<Node> ready{root};
    while (!ready.empty()) {
        const Node node = ready.back();
        ready.pop_back();
        approaches[node].count = sums[node];
        std::map<std::string_view, std::size_t> namesakes;
        for (const Node child : children[node]) {
            ++namesakes[nameOf(child)];
        }
        for (const Node child : children[node]) {
            sums[child] = std::min(sums[child] + sums[node], largestPathCount);
            if (namesakes[nameOf(child)] == 1 && ++parentsCounted[child] == approaches[child].parents.size()) {
                ready.push_back(child);
            }
        }
    }
}

} // namespace xsd::comparison
