#pragma once

#include "content/state.h"

#include <span>

namespace xsd::content {

/// The length of what no sequence of children can satisfy, such as an empty choice.
inline constexpr std::uint64_t impossible = model::unbounded;

/// Arithmetic on bounds. Only an unbounded operand gives an unbounded result, and zero times anything is zero.
std::uint64_t boundedSum(std::uint64_t a, std::uint64_t b);
std::uint64_t boundedProduct(std::uint64_t a, std::uint64_t b);

struct ParticleNode {
    enum class Kind : std::uint8_t { Element, Wildcard, Sequence, Choice, All };
    static constexpr std::uint32_t noCounter = ~std::uint32_t{0};

    const model::Particle* particle = nullptr;
    Kind kind = Kind::Sequence;
    /// The particle's bounds, but `least` is 0 if one occurrence may be empty.
    std::uint64_t least = 1;
    std::uint64_t most = 1;
    /// The fewest children that make one occurrence.
    std::uint64_t shortest = 1;

    NodeId parent = noNode;
    /// One past the last descendant, and so the next sibling if there is one.
    NodeId end = 0;
    /// In a sequence, the end of the siblings that may come directly after this one.
    NodeId followersEnd = 0;
    /// In a sequence, whether all the later siblings may be left out.
    bool mayBeLast = true;
    std::uint32_t depth = 0;
    /// The depth of the highest ancestor that can begin with this node.
    std::uint32_t beginsDepth = 0;

    /// Its index in Configuration::counters. The bounds of ?, * and + need none, except in an `all` group.
    std::uint32_t counter = noCounter;
    /// The number of counters in a configuration at this position.
    std::uint32_t counterCount = 0;

    bool isLeaf() const { return kind == Kind::Element || kind == Kind::Wildcard; }
    bool isEmptiable() const { return least == 0; }
    /// The fewest children that satisfy the particle.
    std::uint64_t shortestInAll() const { return boundedProduct(least, shortest); }
    const model::ElementDeclaration* element() const { return particle->term->as<model::ElementDeclaration>(); }
    const model::Wildcard* wildcard() const { return particle->term->as<model::Wildcard>(); }
};

/// The particles of a content model in schema order, with group references expanded and bounds left as numbers.
class ParticleTree {
public:
    /// The children of one node, for a range-based loop.
    struct Children {
        const ParticleNode* nodes;
        NodeId current;
        NodeId last;

        Children begin() const { return *this; }
        NodeId end() const { return last; }
        NodeId operator*() const { return current; }
        void operator++() { current = nodes[current].end; }
        bool operator!=(NodeId other) const { return current != other; }
    };

    /// The root is node 0. The tree is empty if `root` is null, or if it would need more than `sizeLimit` nodes.
    ParticleTree(const model::Particle* root, std::size_t sizeLimit);

    bool isTooLarge() const { return tooLarge_; }
    /// Whether it has a particle that nothing satisfies, such as an empty choice.
    bool hasDeadEnds() const { return hasDeadEnds_; }
    /// The greatest depth of a node.
    std::uint32_t height() const { return height_; }
    bool empty() const { return nodes_.empty(); }
    NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
    const ParticleNode& operator[](NodeId id) const { return nodes_[id]; }
    Children children(NodeId id) const { return {nodes_.data(), id + 1, nodes_[id].end}; }
    std::span<const NodeId> leaves() const { return leaves_; }

    /// Whether `node` is `ancestor` or lies within it.
    bool contains(NodeId ancestor, NodeId node) const { return ancestor <= node && node < nodes_[ancestor].end; }
    NodeId ancestorAt(NodeId node, std::uint32_t depth) const;
    Term termOf(NodeId leaf) const;

private:
    bool expand(const model::Particle& root, std::size_t sizeLimit);
    NodeId add(const model::Particle& particle, NodeId parent);
    void measure(NodeId id);
    void linkSequence(NodeId id);
    void placeChildren(NodeId id);

    std::vector<ParticleNode> nodes_;
    std::vector<NodeId> leaves_;
    std::uint32_t height_ = 0;
    bool tooLarge_ = false;
    bool hasDeadEnds_ = false;
};

} // namespace xsd::content
