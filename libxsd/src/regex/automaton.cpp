#include "regex/automaton.h"

#include <algorithm>
#include <functional>

namespace xsd::regex {

using Kind = SyntaxNode::Kind;

Automaton::Automaton(const SyntaxTree& syntax) : syntax_(syntax), nodes_(syntax.nodes.size()) {
    for (const CharacterClass& characterClass : syntax.classes) {
        characterSets_.push_back(characterClass.characters());
    }
    findNullableNodes();
    linkNodes();
}

const CharacterSet& Automaton::charactersAt(NodeIndex position) const {
    return characterSets_[syntax_.nodes[position].characterClass];
}

void Automaton::findNullableNodes() {
    const auto isNullable = [&](NodeIndex node) { return nodes_[node].nullable; };
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const SyntaxNode& node = syntax_.nodes[i];
        if (node.kind == Kind::Sequence) {
            nodes_[i].nullable = std::ranges::all_of(node.children, isNullable);
        } else {
            nodes_[i].nullable = node.bounds.min == 0 || std::ranges::any_of(node.children, isNullable);
        }
    }
}

void Automaton::linkNodes() {
    std::uint32_t preorder = 0;
    std::vector<NodeIndex> pending{syntax_.root()};
    while (!pending.empty()) {
        const NodeIndex parent = pending.back();
        pending.pop_back();
        nodes_[parent].preorder = preorder++;

        const SyntaxNode& node = syntax_.nodes[parent];
        NodeIndex next = none;
        for (auto index = node.children.rbegin(); index != node.children.rend(); ++index) {
            Node& child = nodes_[*index];
            child.parent = parent;
            child.counters = nodes_[parent].counters + (node.bounds.needsCounter() ? 1 : 0);
            if (node.kind == Kind::Sequence) {
                child.next = next;
                child.canEndParent = next == none || (nodes_[next].nullable && nodes_[next].canEndParent);
                next = *index;
            }
            pending.push_back(*index);
        }
    }
}

// A step leaves nodes from the matched positions upwards, and then enters nodes downwards to the next positions.
// Events are ranked so that each causes only events of higher rank. All the events of one node therefore meet and
// are simplified together, and no round of a repeat is ever empty.

State Stepper::start() {
    const NodeIndex root = automaton_.syntax_.root();
    State state;
    state.accepting = automaton_.nodes_[root].nullable;
    postEnter(root, {});
    runEvents(state);
    return state;
}

void Stepper::advance(State& state, char32_t character) {
    Counts remaining = state.counts;
    for (const NodeIndex position : state.positions) {
        const std::size_t width = automaton_.nodes_[position].counters;
        if (automaton_.charactersAt(position).contains(character)) {
            postLeave(position, remaining.first(width));
        }
        remaining = remaining.subspan(width);
    }
    state.accepting = false;
    state.positions.clear();
    state.counts.clear();
    runEvents(state);
}

void Stepper::postLeave(NodeIndex node, Counts counts) {
    post(node, node, counts);
}

void Stepper::postEnter(NodeIndex node, Counts counts) {
    post(static_cast<std::uint32_t>(automaton_.nodes_.size()) + automaton_.nodes_[node].preorder, node, counts);
}

void Stepper::post(std::uint32_t rank, NodeIndex node, Counts counts) {
    events_.push_back({rank, node, eventCounts_.size()});
    std::push_heap(events_.begin(), events_.end(), std::greater());
    eventCounts_.insert(eventCounts_.end(), counts.begin(), counts.end());
}

void Stepper::runEvents(State& state) {
    while (!events_.empty()) {
        const Event first = events_.front();
        const std::size_t width = automaton_.nodes_[first.node].counters;
        alternatives_.reset(width);
        while (!events_.empty() && events_.front().rank == first.rank) {
            alternatives_.add(Counts(eventCounts_).subspan(events_.front().counts, width));
            std::pop_heap(events_.begin(), events_.end(), std::greater());
            events_.pop_back();
        }
        alternatives_.simplify();

        const bool isLeaving = first.rank < automaton_.nodes_.size();
        for (std::size_t i = 0; i < alternatives_.size(); ++i) {
            if (isLeaving) {
                leave(first.node, alternatives_[i], state);
            } else {
                enter(first.node, alternatives_[i], state);
            }
        }
    }
    eventCounts_.clear();
}

void Stepper::leave(NodeIndex node, Counts counts, State& state) {
    const Automaton::Node& links = automaton_.nodes_[node];
    if (links.parent == Automaton::none) {
        state.accepting = true;
        return;
    }
    if (automaton_.syntax_.nodes[links.parent].kind == Kind::Repeat) {
        finishRound(node, counts);
        return;
    }
    if (links.next != Automaton::none) {
        postEnter(links.next, counts);
    }
    if (links.canEndParent) {
        postLeave(links.parent, counts);
    }
}

void Stepper::finishRound(NodeIndex body, Counts counts) {
    const NodeIndex repeat = automaton_.nodes_[body].parent;
    const Bounds bounds = automaton_.syntax_.nodes[repeat].bounds;
    if (!bounds.needsCounter()) {
        if (bounds.max == Bounds::unbounded) {
            postEnter(body, counts);
        }
        postLeave(repeat, counts);
        return;
    }
    const Bounds rounds = counts.back();
    const Counts outer = counts.first(counts.size() - 1);
    if (rounds.max > 0) {
        startRound(body, outer, rounds);
    }
    if (rounds.min == 0) {
        postLeave(repeat, outer);
    }
}

void Stepper::enter(NodeIndex node, Counts counts, State& state) {
    const Automaton::Node& links = automaton_.nodes_[node];
    if (links.nullable && links.next != Automaton::none) {
        postEnter(links.next, counts);
    }
    const SyntaxNode& syntax = automaton_.syntax_.nodes[node];
    switch (syntax.kind) {
    case Kind::Character:
        state.positions.push_back(node);
        state.counts.insert(state.counts.end(), counts.begin(), counts.end());
        break;
    case Kind::Sequence:
        if (!syntax.children.empty()) {
            postEnter(syntax.children.front(), counts);
        }
        break;
    case Kind::Choice:
        for (const NodeIndex child : syntax.children) {
            postEnter(child, counts);
        }
        break;
    case Kind::Repeat:
        if (syntax.bounds.needsCounter()) {
            // Empty rounds can make up any minimum.
            startRound(syntax.children.front(), counts, {links.nullable ? 0 : syntax.bounds.min, syntax.bounds.max});
        } else if (syntax.bounds.max > 0) {
            postEnter(syntax.children.front(), counts);
        }
        break;
    }
}

void Stepper::startRound(NodeIndex body, Counts outer, Bounds rounds) {
    rounds.min -= rounds.min > 0 ? 1 : 0;
    rounds.max -= rounds.max != Bounds::unbounded ? 1 : 0;
    postEnter(body, outer);
    // The event just posted ends the buffer, so this becomes its innermost count.
    eventCounts_.push_back(rounds);
}

} // namespace xsd::regex
