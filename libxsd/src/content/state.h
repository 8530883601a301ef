#pragma once

#include "model/components.h"

#include <atomic>
#include <cstdint>
#include <vector>

namespace xsd::content {

/// A particle's place in its ParticleTree. A group that is referred to twice has two sets of places.
using NodeId = std::uint32_t;
inline constexpr NodeId noNode = ~NodeId{0};

/// What a child matched, or what could come next. Exactly one of `element` and `wildcard` is set.
struct Term {
    /// Null for the wildcard of open content.
    const model::Particle* particle = nullptr;
    /// After a step, the child's own declaration, which may be a substitute for the particle's, and may be abstract.
    const model::ElementDeclaration* element = nullptr;
    const model::Wildcard* wildcard = nullptr;
    /// noNode for the wildcard of open content.
    NodeId node = noNode;
};

/// How many more times a particle must and may occur. Unlike a count, two of these can be merged into one.
struct Remaining {
    std::uint64_t least = 0;
    std::uint64_t most = 0;

    friend auto operator<=>(const Remaining&, const Remaining&) = default;
};

/// One reading of the children so far.
struct Configuration {
    static constexpr NodeId atStart = noNode;
    /// The particle is done with, and only open content may follow.
    static constexpr NodeId inSuffix = noNode - 1;

    /// The node of which an occurrence has just ended, or one of the two above.
    NodeId position = atStart;
    /// By ParticleNode::counter, for the position, its ancestors, and the members of `all` groups among them.
    std::vector<Remaining> counters;

    friend auto operator<=>(const Configuration&, const Configuration&) = default;
};

using Configurations = std::vector<Configuration>;

struct Row;

struct Edge {
    const Row* target = nullptr;
    const Term* term = nullptr;
};

/// A state that has a place in a model's table.
struct Row {
    /// By symbol. Null until the step has been taken once.
    mutable std::vector<std::atomic<const Edge*>> edges;
    bool isFinal = false;
    Configurations configurations;
};

/// Where a sequence of children has got to. It belongs to the ContentModel that made it, and must not outlive it.
class State {
public:
    /// Belongs to no model: assign to it before use.
    State() = default;

    /// Sorted. There are several where counts can be read in several ways, as in (a{1,2}){2}.
    const Configurations& configurations() const { return row_ != nullptr ? row_->configurations : own_; }
    /// Null for a state that has no place in the model's table.
    const Row* row() const { return row_; }
    /// Becomes the state that has this row, more cheaply than by assignment.
    void moveTo(const Row* row) { row_ = row; }

    std::size_t hash() const;
    friend bool operator==(const State& a, const State& b) { return a.configurations() == b.configurations(); }

private:
    friend class ContentModel;

    /// Null for a state that is not worth a row, such as one with a high count.
    const Row* row_ = nullptr;
    Configurations own_;
};

std::size_t hashOf(const Configurations& configurations);

} // namespace xsd::content

template <>
struct std::hash<xsd::content::State> {
    std::size_t operator()(const xsd::content::State& state) const { return state.hash(); }
};
