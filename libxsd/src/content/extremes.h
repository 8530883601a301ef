#pragma once

#include "content/particle_tree.h"

#include <optional>

namespace xsd::content {

/// The sequences of a tree in which some chosen leaves occur most or least often.
class Extreme {
public:
    enum class Aim : std::uint8_t { Fewest, Most };

    /// `isCounted` is by node, and matters for leaves.
    Extreme(const ParticleTree& tree, const std::vector<bool>& isCounted, Aim aim);

    /// How often the chosen leaves occur in such a sequence.
    std::uint64_t count() const { return tree_.empty() ? 0 : totalOf(0); }
    /// The leaves of one. Aiming for the most, it stops adding optional ones once it has `enough`. Nothing if that
    /// takes more than `longest`.
    std::optional<std::vector<NodeId>> leaves(std::uint64_t enough, std::size_t longest) const;

private:
    std::uint64_t totalOf(NodeId id) const;
    NodeId bestBranch(NodeId choice) const;

    const ParticleTree& tree_;
    Aim aim_;
    /// By node, the count in one occurrence.
    std::vector<std::uint64_t> counts_;
};

} // namespace xsd::content
