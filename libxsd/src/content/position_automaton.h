#pragma once

#include "content/content_model.h"

#include <optional>
#include <vector>

namespace xsd::content {

/// The matcher's positions and moves, gathered for display. Positions with the same moves are one state, and counters
/// stay conditions on the moves.
class PositionAutomaton {
public:
    /// A counted particle must have reached its minimum, or must not have reached its maximum.
    struct Guard {
        NodeId counted = noNode;
        bool needsRoom = false;

        friend auto operator<=>(const Guard&, const Guard&) = default;
    };
    using Guards = std::vector<Guard>;

    /// The leaves that lead from one state to another under the same guards.
    struct Transition {
        std::size_t target = 0;
        Guards guards;
        std::vector<NodeId> leaves;

        friend auto operator<=>(const Transition&, const Transition&) = default;
    };

    struct Place {
        std::vector<Transition> transitions;
        /// A later state whose transitions are all this one's too, and are left out of `transitions`.
        std::optional<std::size_t> fallback;
        /// Set if the children may end here.
        std::optional<Guards> ending;
        /// The `all` group whose members are being ticked off.
        NodeId checklist = noNode;
    };

    explicit PositionAutomaton(const ParticleTree& tree);

    /// The start, and then the others in schema order. Empty if the model is too large to draw.
    const std::vector<Place>& places() const { return places_; }
    /// The index of the state of a configuration; nothing once only open content may follow.
    std::optional<std::size_t> placeOf(const Configuration& configuration) const;

private:
    Place movesFrom(NodeId position) const;
    void findFallbacks();

    const ParticleTree& tree_;
    std::vector<Place> places_;
    /// By position.
    std::vector<std::size_t> placeOfPosition_;
};

} // namespace xsd::content
