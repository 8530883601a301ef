#pragma once

#include "content/particle_tree.h"

#include <optional>

namespace xsd::content {

/// A sequence of leaves, put together from the shortest ways through parts of a tree. It is read off the tree rather
/// than searched for, so its cost is its length, whatever the bounds and however large an `all` group is.
class Route {
public:
    Route(const ParticleTree& tree, std::size_t longest) : tree_(&tree), longest_(longest) {}

    /// False once it has grown too long, or has met a particle that nothing satisfies.
    bool isPossible() const { return possible_; }
    const std::vector<NodeId>& leaves() const { return leaves_; }

    /// Adds `count` shortest occurrences of a node.
    void addOccurrences(NodeId id, std::uint64_t count);
    /// Adds what is required of the siblings from `first` up to, but without, `end`.
    void addSiblings(NodeId first, NodeId end);
    /// Adds what must come before `leaf` in an occurrence of its ancestor `id`.
    void addApproach(NodeId id, NodeId leaf);

private:
    const ParticleTree* tree_;
    std::size_t longest_;
    std::vector<NodeId> leaves_;
    bool possible_ = true;
};

/// The fewest leaves after which `target` can match or, if that is noNode, the content can end.
std::optional<std::vector<NodeId>> shortestRoute(const ParticleTree& tree, const Configurations& from, NodeId target,
                                                 std::size_t longest);

} // namespace xsd::content
