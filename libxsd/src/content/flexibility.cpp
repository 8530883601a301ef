#include "content/flexibility.h"

#include <algorithm>
#include <limits>

namespace xsd::content {
namespace {

/// Wide enough to hold any bound exactly on the usual processors.
using Ratio = long double;
constexpr Ratio infinite = std::numeric_limits<Ratio>::infinity();

Ratio mostOf(const ParticleNode& node) {
    return node.most == model::unbounded ? infinite : static_cast<Ratio>(node.most);
}

/// By node: whether it can make up a whole occurrence of its parent by itself.
std::vector<bool> findSoleMembers(const ParticleTree& tree) {
    std::vector<NodeId> requiredMembers(tree.size());
    for (NodeId id = 1; id < tree.size(); ++id) {
        requiredMembers[tree[id].parent] += tree[id].isEmptiable() ? 0 : 1;
    }
    std::vector<bool> isSole(tree.size());
    for (NodeId id = 1; id < tree.size(); ++id) {
        const NodeId parent = tree[id].parent;
        isSole[id] = tree[parent].kind == ParticleNode::Kind::Choice ||
                     requiredMembers[parent] == (tree[id].isEmptiable() ? 0U : 1U);
    }
    return isSole;
}

/// By node: the greatest ratio between two numbers of its occurrences that the same children can be read as.
std::vector<Ratio> findStretches(const ParticleTree& tree, const std::vector<bool>& isSole) {
    std::vector<Ratio> stretches(tree.size(), 1);
    for (NodeId id = tree.size(); id-- > 1;) {
        const ParticleNode& node = tree[id];
        if (isSole[id] && !node.isEmptiable() && node.shortest != impossible) {
            const Ratio stretch = stretches[id] * mostOf(node) / static_cast<Ratio>(node.least);
            stretches[node.parent] = std::max(stretches[node.parent], stretch);
        }
    }
    return stretches;
}

} // namespace

std::vector<bool> findFlexibleNodes(const ParticleTree& tree) {
    // Allows for rounding where a stretch is exactly enough.
    constexpr Ratio tolerance = 1 + 64 * std::numeric_limits<Ratio>::epsilon();
    const std::vector<bool> isSole = findSoleMembers(tree);
    const std::vector<Ratio> stretches = findStretches(tree, isSole);

    std::vector<Ratio> occurrencesInARow(tree.size());
    std::vector<bool> isFlexible(tree.size());
    for (NodeId id = 0; id < tree.size(); ++id) {
        const ParticleNode& node = tree[id];
        const Ratio count = mostOf(node) * (isSole[id] ? occurrencesInARow[node.parent] : 1);
        occurrencesInARow[id] = count;
        const bool canMiscount = stretches[id] > tolerance && stretches[id] * (count - 1) * tolerance >= count;
        isFlexible[id] = node.most > 1 && (node.least < node.most || canMiscount);
    }
    return isFlexible;
}

} // namespace xsd::content
