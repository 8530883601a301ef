#pragma once

#include "content/position_automaton.h"
#include "diagram/node_geometry.h"

namespace xsd::diagram {

/// Where a matcher is, and how it got there.
struct MatcherProgress {
    const content::State* state = nullptr;
    /// Both are set after a step that a particle matched.
    const content::State* previous = nullptr;
    content::NodeId matched = content::noNode;
};

/// The automaton as a row of states, not yet laid out. Counters are guards on the transitions, an `all` group is a
/// checklist, and a wide choice is folded.
Drawing drawAutomaton(const content::ContentModel& model, const content::PositionAutomaton& automaton,
                      const MatcherProgress& progress = {});

/// How guards and counts name a counted particle: "#item", or "#2" for the second counted group.
std::string counterName(const content::ParticleTree& tree, content::NodeId id);

/// An element's local name, or "any".
std::string leafName(const content::ParticleNode& leaf);

} // namespace xsd::diagram
