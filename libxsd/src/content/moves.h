#pragma once

#include "content/particle_tree.h"

/// How one configuration leads to the next. Nothing here is stored for pairs of particles: what may follow a position
/// is found by climbing the tree, and is one run of siblings at each level.
namespace xsd::content {

/// A run of siblings, one of which may begin an occurrence with the next child.
struct Opening {
    enum class Kind : std::uint8_t {
        /// The first occurrence of the root, or of a later member of a sequence.
        Enter,
        /// Another occurrence of the one node in the run.
        Repeat,
        /// Any member of the current `all` group that has not reached its maximum.
        Member,
    };

    Kind kind = Kind::Enter;
    NodeId first = 0;
    NodeId end = 0;
};

/// What is left of a node on the path to the configuration's position, or of a member of an `all` group on it.
inline Remaining remainingOf(const ParticleNode& node, const Configuration& configuration) {
    if (node.counter != ParticleNode::noCounter) {
        return configuration.counters[node.counter];
    }
    return {0, node.most == 1 ? 0 : model::unbounded};
}

/// Whether all the members of an `all` group on the path have reached their minimum.
bool isChecklistDone(const ParticleTree& tree, NodeId group, const Configuration& configuration);

/// Calls `visit` with each opening, innermost first. Returns whether the content may also end here.
template <class Visit>
bool forEachOpening(const ParticleTree& tree, const Configuration& configuration, Visit visit) {
    if (tree.empty() || configuration.position == Configuration::inSuffix) {
        return true;
    }
    if (configuration.position == Configuration::atStart) {
        visit(Opening{Opening::Kind::Enter, 0, tree.size()});
        return tree[0].isEmptiable();
    }
    for (NodeId id = configuration.position; id != noNode; id = tree[id].parent) {
        const ParticleNode& node = tree[id];
        if (node.parent != noNode && tree[node.parent].kind == ParticleNode::Kind::All) {
            visit(Opening{Opening::Kind::Member, node.parent + 1, tree[node.parent].end});
            if (!isChecklistDone(tree, node.parent, configuration)) {
                return false;
            }
            continue;
        }
        const Remaining remaining = remainingOf(node, configuration);
        if (remaining.most > 0) {
            visit(Opening{Opening::Kind::Repeat, id, node.end});
        }
        if (remaining.least > 0) {
            return false;
        }
        if (node.followersEnd > node.end) {
            visit(Opening{Opening::Kind::Enter, node.end, node.followersEnd});
        }
        if (!node.mayBeLast) {
            return false;
        }
    }
    return true;
}

/// Whether `leaf`, which lies within the opening, can match the next child by way of it.
bool isOpen(const ParticleTree& tree, const Configuration& configuration, const Opening& opening, NodeId leaf);

/// Adds the leaves that can match the next child by way of the opening.
void collectOpenLeaves(const ParticleTree& tree, const Configuration& configuration, const Opening& opening,
                       std::vector<NodeId>& leaves);

/// The highest node that ends together with `leaf` and has the same future, so that the branches of a wide choice
/// share one state.
NodeId positionAfter(const ParticleTree& tree, NodeId leaf);

/// Moves the configuration past a child that matches `leaf`, which must be open.
void takeMove(const ParticleTree& tree, Configuration& configuration, const Opening& opening, NodeId leaf);

/// Sorts the configurations, and replaces them with as few as it can find that accept the same continuations.
void simplify(Configurations& configurations);

} // namespace xsd::content
