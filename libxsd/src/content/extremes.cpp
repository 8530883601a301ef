#include "content/extremes.h"

#include "support/assertion.h"

#include <algorithm>

namespace xsd::content {

Extreme::Extreme(const ParticleTree& tree, const std::vector<bool>& isCounted, Aim aim)
    : tree_(tree), aim_(aim), counts_(tree.size()) {
    XSD_ASSERT(isCounted.size() == tree.size(), return);
    for (NodeId id = tree.size(); id-- > 0;) {
        if (tree[id].shortest == impossible) {
            continue;
        }
        if (tree[id].isLeaf()) {
            counts_[id] = isCounted[id] ? 1 : 0;
        } else if (tree[id].kind == ParticleNode::Kind::Choice) {
            counts_[id] = totalOf(bestBranch(id));
        } else {
            for (const NodeId child : tree.children(id)) {
                counts_[id] = boundedSum(counts_[id], totalOf(child));
            }
        }
    }
}

std::uint64_t Extreme::totalOf(NodeId id) const {
    return boundedProduct(counts_[id], aim_ == Aim::Most ? tree_[id].most : tree_[id].least);
}

NodeId Extreme::bestBranch(NodeId choice) const {
    NodeId best = noNode;
    for (const NodeId branch : tree_.children(choice)) {
        if (tree_[branch].shortestInAll() == impossible) {
            continue;
        }
        if (best == noNode) {
            best = branch;
            continue;
        }
        const bool isBetter = aim_ == Aim::Most ? totalOf(branch) > totalOf(best) : totalOf(branch) < totalOf(best);
        if (isBetter) {
            best = branch;
        }
    }
    return best;
}

std::optional<std::vector<NodeId>> Extreme::leaves(std::uint64_t enough, std::size_t longest) const {
    struct Pending {
        NodeId id = 0;
        std::uint64_t occurrences = 0;
    };
    if (!tree_.empty() && tree_[0].shortestInAll() == impossible) {
        return std::nullopt;
    }
    std::vector<NodeId> result;
    std::uint64_t count = 0;
    std::vector<Pending> pending(tree_.empty() ? 0 : 1);
    while (!pending.empty() && result.size() <= longest) {
        const NodeId id = pending.back().id;
        const ParticleNode& node = tree_[id];
        const bool wantsMore = aim_ == Aim::Most && counts_[id] > 0 && count < enough;
        const std::uint64_t wanted = wantsMore ? node.most : node.least;
        if (pending.back().occurrences >= wanted) {
            pending.pop_back();
            continue;
        }
        ++pending.back().occurrences;
        if (node.isLeaf()) {
            result.push_back(id);
            count += counts_[id];
        } else if (node.kind == ParticleNode::Kind::Choice) {
            pending.push_back({bestBranch(id)});
        } else {
            const auto before = static_cast<std::ptrdiff_t>(pending.size());
            for (const NodeId child : tree_.children(id)) {
                pending.push_back({child});
            }
            std::reverse(pending.begin() + before, pending.end());
        }
    }
    return pending.empty() ? std::optional(std::move(result)) : std::nullopt;
}

} // namespace xsd::content
