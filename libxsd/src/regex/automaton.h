#pragma once

#include "regex/character_set.h"
#include "regex/counters.h"
#include "regex/syntax.h"

#include <cstdint>
#include <vector>

namespace xsd::regex {

/// Everything that the automaton may be doing after some text. States that compare equal accept the same texts.
struct State {
    /// The text so far matches.
    bool accepting = false;
    /// The Character nodes that can take the next character, in ascending order, once for each alternative of counts.
    std::vector<NodeIndex> positions;
    /// The counts of each position in turn.
    std::vector<Bounds> counts;

    /// No text that starts like this one matches.
    bool isDead() const { return !accepting && positions.empty(); }
    friend auto operator<=>(const State&, const State&) = default;
};

/// A pattern as a position automaton with counters. It has one node for each node of the syntax tree, whatever the
/// bounds. Immutable; a Stepper runs it.
class Automaton {
public:
    /// The tree must outlive the automaton.
    explicit Automaton(const SyntaxTree& syntax);

    const SyntaxTree& syntax() const { return syntax_; }
    /// The characters of each of SyntaxTree::classes.
    const std::vector<CharacterSet>& characterSets() const { return characterSets_; }
    const CharacterSet& charactersAt(NodeIndex position) const;

private:
    friend class Stepper;
    static constexpr NodeIndex none = UINT32_MAX;

    struct NodeLinks {
        NodeIndex parent = none;
        /// The next sibling, in a sequence.
        NodeIndex next = none;
        /// The node's number when parents are listed before their children.
        std::uint32_t preorder = 0;
        /// Counted repeats around the node.
        std::uint32_t counters = 0;
        /// It matches the empty string.
        bool nullable = false;
        /// Nothing has to follow it within its parent.
        bool canEndParent = true;
    };

    void findNullableNodes();
    void linkNodes();

    const SyntaxTree& syntax_;
    std::vector<CharacterSet> characterSets_;
    std::vector<NodeLinks> nodes_;
};

/// Computes the states of an automaton. It keeps buffers between steps, so each thread needs its own.
class Stepper {
public:
    explicit Stepper(const Automaton& automaton) : automaton_(automaton) {}

    State start();
    /// Moves `state` past one character.
    void advance(State& state, char32_t character);
    /// A measure of the work of the last advance(), in the steps of a StepMeter.
    std::size_t lastCost() const { return lastCost_; }

private:
    /// A node is entered or left, with some alternatives for the counts.
    struct Event {
        std::uint32_t rank;
        NodeIndex node;
        /// The alternatives lie in eventCounts_, from `begin` on.
        std::size_t begin;
        std::size_t alternatives;

        friend bool operator>(const Event& left, const Event& right) { return left.rank > right.rank; }
    };

    void postLeave(NodeIndex node, const CountSet& counts);
    void postEnter(NodeIndex node, const CountSet& counts);
    void post(std::uint32_t rank, NodeIndex node, const CountSet& counts);
    void runEvents(State& state);
    void leave(NodeIndex node, State& state);
    void finishRound(NodeIndex body);
    void enter(NodeIndex node, State& state);
    void startFirstRound(NodeIndex repeat);

    const Automaton& automaton_;
    std::vector<Event> events_;
    std::vector<Bounds> eventCounts_;
    /// The counts of the event in hand, and those being made from them.
    CountSet current_;
    CountSet changed_;
    std::size_t lastCost_ = 0;
};

} // namespace xsd::regex
