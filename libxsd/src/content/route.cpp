#include "content/route.h"

#include "content/moves.h"
#include "support/assertion.h"

#include <algorithm>

namespace xsd::content {
namespace {

NodeId shortestBranch(const ParticleTree& tree, NodeId choice) {
    NodeId branch = choice + 1;
    while (tree[branch].shortestInAll() != tree[choice].shortest) {
        branch = tree[branch].end;
    }
    return branch;
}

/// Climbs from a configuration's position, finishing each particle on the way, and tries at each level to turn
/// towards the target.
class RouteFinder {
public:
    RouteFinder(const ParticleTree& tree, NodeId target, std::size_t longest)
        : tree_(tree), target_(target), longest_(longest) {}

    void searchFrom(const Configuration& configuration) {
        Route route(tree_, longest_);
        if (configuration.position == Configuration::atStart && !tree_.empty()) {
            tryEntering(route, 0);
            route.addSiblings(0, tree_.size());
        } else if (configuration.position < tree_.size()) {
            for (NodeId id = configuration.position; id != noNode && route.isPossible(); id = tree_[id].parent) {
                finishLevel(route, id, configuration);
            }
        }
        if (target_ == noNode) {
            offer(route);
        }
    }

    std::optional<std::vector<NodeId>> takeBest() { return std::move(best_); }

private:
    void finishLevel(Route& route, NodeId id, const Configuration& configuration) {
        const NodeId parent = tree_[id].parent;
        if (parent != noNode && tree_[parent].kind == ParticleNode::Kind::All) {
            finishNodes(route, parent + 1, tree_[parent].end, configuration);
            return;
        }
        finishNodes(route, id, tree_[id].end, configuration);
        if (parent == noNode || tree_[parent].kind != ParticleNode::Kind::Sequence) {
            return;
        }
        if (target_ >= tree_[id].end && target_ < tree_[parent].end) {
            const NodeId sibling = tree_.ancestorAt(target_, tree_[id].depth);
            Route onward = route;
            onward.addSiblings(tree_[id].end, sibling);
            tryEntering(onward, sibling);
        }
        route.addSiblings(tree_[id].end, tree_[parent].end);
    }

    /// For siblings that the configuration keeps count of.
    void finishNodes(Route& route, NodeId first, NodeId end, const Configuration& configuration) {
        for (NodeId id = first; id != end; id = tree_[id].end) {
            if (remainingOf(tree_[id], configuration).most > 0) {
                tryEntering(route, id);
            }
        }
        for (NodeId id = first; id != end; id = tree_[id].end) {
            route.addOccurrences(id, remainingOf(tree_[id], configuration).least);
        }
    }

    void tryEntering(const Route& route, NodeId id) {
        if (tree_.contains(id, target_)) {
            Route onward = route;
            onward.addApproach(id, target_);
            offer(onward);
        }
    }

    void offer(const Route& route) {
        if (route.isPossible() && (!best_ || route.leaves().size() < best_->size())) {
            best_ = route.leaves();
        }
    }

    const ParticleTree& tree_;
    NodeId target_;
    std::size_t longest_;
    std::optional<std::vector<NodeId>> best_;
};

} // namespace

void Route::addOccurrences(NodeId id, std::uint64_t count) {
    const ParticleTree& tree = *tree_;
    const std::uint64_t length = boundedProduct(tree[id].shortest, count);
    possible_ = possible_ && length != impossible && length <= longest_ - leaves_.size();
    if (!possible_ || length == 0) {
        return;
    }
    std::vector<NodeId> pending(count, id);
    while (!pending.empty()) {
        const NodeId next = pending.back();
        pending.pop_back();
        if (tree[next].isLeaf()) {
            leaves_.push_back(next);
        } else if (tree[next].kind == ParticleNode::Kind::Choice) {
            const NodeId branch = shortestBranch(tree, next);
            pending.insert(pending.end(), tree[branch].least, branch);
        } else {
            const auto before = static_cast<std::ptrdiff_t>(pending.size());
            for (const NodeId child : tree.children(next)) {
                pending.insert(pending.end(), tree[child].least, child);
            }
            std::reverse(pending.begin() + before, pending.end());
        }
    }
}

void Route::addSiblings(NodeId first, NodeId end) {
    for (NodeId id = first; id != end && possible_; id = (*tree_)[id].end) {
        addOccurrences(id, (*tree_)[id].least);
    }
}

void Route::addApproach(NodeId id, NodeId leaf) {
    const ParticleTree& tree = *tree_;
    XSD_ASSERT(tree.contains(id, leaf), return);
    while (id != leaf) {
        // A choice may be very wide, so its branch is found from below.
        const bool isChoice = tree[id].kind == ParticleNode::Kind::Choice;
        NodeId child = isChoice ? tree.ancestorAt(leaf, tree[id].depth + 1) : id + 1;
        while (!tree.contains(child, leaf)) {
            child = tree[child].end;
        }
        if (tree[id].kind == ParticleNode::Kind::Sequence) {
            addSiblings(id + 1, child);
        }
        id = child;
    }
}

std::optional<std::vector<NodeId>> shortestRoute(const ParticleTree& tree, const Configurations& from, NodeId target,
                                                 std::size_t longest) {
    RouteFinder finder(tree, target, longest);
    for (const Configuration& configuration : from) {
        finder.searchFrom(configuration);
    }
    return finder.takeBest();
}

} // namespace xsd::content
