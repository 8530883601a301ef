#include "content/moves.h"

#include <algorithm>

namespace xsd::content {
namespace {

void countOccurrence(Remaining& remaining) {
    if (remaining.least > 0) {
        --remaining.least;
    }
    if (remaining.most != model::unbounded) {
        --remaining.most;
    }
}

/// Gives the node its full bounds, and with it the other members if it is in an `all` group.
void resetCounters(const ParticleTree& tree, const ParticleNode& node, Configuration& configuration) {
    if (node.parent == noNode || tree[node.parent].kind != ParticleNode::Kind::All) {
        configuration.counters[node.counter] = {node.least, node.most};
        return;
    }
    for (const NodeId id : tree.children(node.parent)) {
        configuration.counters[tree[id].counter] = {tree[id].least, tree[id].most};
    }
}

bool includes(Remaining outer, Remaining inner) {
    return outer.least <= inner.least && inner.most <= outer.most;
}

bool touch(Remaining a, Remaining b) {
    return a.least <= boundedSum(b.most, 1) && b.least <= boundedSum(a.most, 1);
}

/// Makes `kept` stand for both, if one includes the other or they differ in one counter whose ranges touch.
bool absorb(Configuration& kept, const Configuration& other) {
    if (kept.position != other.position) {
        return false;
    }
    bool keptIncludes = true;
    bool otherIncludes = true;
    bool allTouch = true;
    std::size_t differences = 0;
    for (std::size_t i = 0; i < kept.counters.size(); ++i) {
        keptIncludes = keptIncludes && includes(kept.counters[i], other.counters[i]);
        otherIncludes = otherIncludes && includes(other.counters[i], kept.counters[i]);
        allTouch = allTouch && touch(kept.counters[i], other.counters[i]);
        differences += kept.counters[i] != other.counters[i] ? 1 : 0;
    }
    if (!keptIncludes && !otherIncludes && !(differences == 1 && allTouch)) {
        return false;
    }
    for (std::size_t i = 0; i < kept.counters.size(); ++i) {
        kept.counters[i].least = std::min(kept.counters[i].least, other.counters[i].least);
        kept.counters[i].most = std::max(kept.counters[i].most, other.counters[i].most);
    }
    return true;
}

} // namespace

bool isChecklistDone(const ParticleTree& tree, NodeId group, const Configuration& configuration) {
    const auto first = configuration.counters.begin() + tree[group + 1].counter;
    const auto last = configuration.counters.begin() + tree[group + 1].counterCount;
    return std::all_of(first, last, [](Remaining remaining) { return remaining.least == 0; });
}

bool isOpen(const ParticleTree& tree, const Configuration& configuration, const Opening& opening, NodeId leaf) {
    const std::uint32_t depth = tree[opening.first].depth;
    if (tree[leaf].beginsDepth > depth) {
        return false;
    }
    return opening.kind != Opening::Kind::Member ||
           remainingOf(tree[tree.ancestorAt(leaf, depth)], configuration).most > 0;
}

void collectOpenLeaves(const ParticleTree& tree, const Configuration& configuration, const Opening& opening,
                       std::vector<NodeId>& leaves) {
    const std::uint32_t depth = tree[opening.first].depth;
    for (NodeId id = opening.first; id < opening.end;) {
        const ParticleNode& node = tree[id];
        if (node.isLeaf() && isOpen(tree, configuration, opening, id)) {
            leaves.push_back(id);
        }
        // Once a member of a sequence cannot come first, neither can the later ones.
        id = node.beginsDepth > depth ? tree[node.parent].end : id + 1;
    }
}

NodeId positionAfter(const ParticleTree& tree, NodeId leaf) {
    NodeId id = leaf;
    while (tree[id].most == 1 && tree[id].parent != noNode) {
        const ParticleNode& parent = tree[tree[id].parent];
        const bool endsSequence = parent.kind == ParticleNode::Kind::Sequence && parent.end == tree[id].end;
        if (parent.kind != ParticleNode::Kind::Choice && !endsSequence) {
            break;
        }
        id = tree[id].parent;
    }
    return id;
}

void takeMove(const ParticleTree& tree, Configuration& configuration, const Opening& opening, NodeId leaf) {
    const std::uint32_t depth = tree[opening.first].depth;
    configuration.counters.resize(tree[leaf].counterCount);
    for (NodeId id = leaf; id != noNode && tree[id].depth >= depth; id = tree[id].parent) {
        const ParticleNode& node = tree[id];
        if (node.counter == ParticleNode::noCounter) {
            continue;
        }
        if (node.depth > depth || opening.kind == Opening::Kind::Enter) {
            resetCounters(tree, node, configuration);
        }
        countOccurrence(configuration.counters[node.counter]);
    }
    configuration.position = positionAfter(tree, leaf);
}

void simplify(Configurations& configurations) {
    std::sort(configurations.begin(), configurations.end());
    Configurations kept;
    for (Configuration& candidate : configurations) {
        // A candidate that has grown may absorb one that it passed over, so the search starts again.
        for (std::size_t i = kept.size(); i > 0 && kept[i - 1].position == candidate.position;) {
            --i;
            if (absorb(candidate, kept[i])) {
                kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
                i = kept.size();
            }
        }
        kept.push_back(std::move(candidate));
    }
    std::sort(kept.begin(), kept.end());
    configurations = std::move(kept);
}

} // namespace xsd::content
