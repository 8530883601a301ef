#include "regex/automaton.h"

#include "support/assertion.h"

#include <algorithm>
#include <functional>

namespace xsd::regex {

using Kind = SyntaxNode::Kind;

Automaton::Automaton(const SyntaxTree& syntax) : syntax_(syntax), nodes_(syntax.nodes.size()) {
    XSD_CHECK(!syntax.nodes.empty());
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
            NodeLinks& child = nodes_[*index];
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
    current_.reset(0);
    current_.add({});
    postEnter(root, current_);
    runEvents(state);
    return state;
}

void Stepper::advance(State& state, char32_t character) {
    lastCost_ = state.positions.size();
    Counts remaining = state.counts;
    for (auto position = state.positions.begin(); position != state.positions.end();) {
        const auto end = std::upper_bound(position, state.positions.end(), *position);
        const auto alternatives = static_cast<std::size_t>(end - position);
        const std::size_t width = automaton_.nodes_[*position].counters;
        if (automaton_.charactersAt(*position).contains(character)) {
            current_.reset(width);
            current_.addAll(remaining.first(alternatives * width), alternatives);
            postLeave(*position, current_);
        }
        remaining = remaining.subspan(alternatives * width);
        position = end;
    }
    state.accepting = false;
    state.positions.clear();
    state.counts.clear();
    runEvents(state);
}

void Stepper::postLeave(NodeIndex node, const CountSet& counts) {
    post(node, node, counts);
}

void Stepper::postEnter(NodeIndex node, const CountSet& counts) {
    post(static_cast<std::uint32_t>(automaton_.nodes_.size()) + automaton_.nodes_[node].preorder, node, counts);
}

void Stepper::post(std::uint32_t rank, NodeIndex node, const CountSet& counts) {
    if (counts.size() > 0) {
        events_.push_back({rank, node, eventCounts_.size(), counts.size()});
        std::push_heap(events_.begin(), events_.end(), std::greater());
        eventCounts_.insert(eventCounts_.end(), counts.all().begin(), counts.all().end());
    }
}

void Stepper::runEvents(State& state) {
    while (!events_.empty()) {
        const Event first = events_.front();
        const std::size_t width = automaton_.nodes_[first.node].counters;
        current_.reset(width);
        while (!events_.empty() && events_.front().rank == first.rank) {
            const Event& event = events_.front();
            current_.addAll(Counts(eventCounts_).subspan(event.begin, event.alternatives * width), event.alternatives);
            std::pop_heap(events_.begin(), events_.end(), std::greater());
            events_.pop_back();
        }
        lastCost_ += 1 + current_.size() * (1 + width * width);
        // Each event's own counts are simplified already.
        if (current_.size() > first.alternatives) {
            current_.simplify();
        }

        if (first.rank < automaton_.nodes_.size()) {
            leave(first.node, state);
        } else {
            enter(first.node, state);
        }
    }
    eventCounts_.clear();
}

void Stepper::leave(NodeIndex node, State& state) {
    const Automaton::NodeLinks& links = automaton_.nodes_[node];
    if (links.parent == Automaton::none) {
        state.accepting = true;
        return;
    }
    const Bounds parentBounds = automaton_.syntax_.nodes[links.parent].bounds;
    if (parentBounds.needsCounter()) {
        finishRound(node);
        return;
    }
    if (parentBounds.max == Bounds::unbounded) {
        postEnter(node, current_);
    }
    if (links.next != Automaton::none) {
        postEnter(links.next, current_);
    }
    if (links.canEndParent) {
        postLeave(links.parent, current_);
    }
}

void Stepper::finishRound(NodeIndex body) {
    const Automaton::NodeLinks& links = automaton_.nodes_[body];
    const std::size_t outer = links.counters - 1;

    changed_.reset(links.counters);
    for (std::size_t i = 0; i < current_.size(); ++i) {
        if (current_[i].back().max > 0) {
            changed_.addRound(current_[i].first(outer), current_[i].back());
        }
    }
    changed_.simplify();
    postEnter(body, changed_);

    changed_.reset(outer);
    for (std::size_t i = 0; i < current_.size(); ++i) {
        if (current_[i].back().min == 0) {
            changed_.add(current_[i].first(outer));
        }
    }
    changed_.simplify();
    postLeave(links.parent, changed_);
}

void Stepper::enter(NodeIndex node, State& state) {
    const Automaton::NodeLinks& links = automaton_.nodes_[node];
    if (links.nullable && links.next != Automaton::none) {
        postEnter(links.next, current_);
    }
    const SyntaxNode& syntax = automaton_.syntax_.nodes[node];
    if (syntax.kind == Kind::Character) {
        state.positions.insert(state.positions.end(), current_.size(), node);
        state.counts.insert(state.counts.end(), current_.all().begin(), current_.all().end());
    } else if (syntax.kind == Kind::Choice) {
        for (const NodeIndex child : syntax.children) {
            postEnter(child, current_);
        }
    } else if (syntax.bounds.needsCounter()) {
        startFirstRound(node);
    } else if (!syntax.children.empty() && syntax.bounds.max > 0) {
        postEnter(syntax.children.front(), current_);
    }
}

void Stepper::startFirstRound(NodeIndex repeat) {
    const Automaton::NodeLinks& links = automaton_.nodes_[repeat];
    const SyntaxNode& syntax = automaton_.syntax_.nodes[repeat];
    // Empty rounds can make up any minimum.
    const Bounds rounds{links.nullable ? 0 : syntax.bounds.min, syntax.bounds.max};
    changed_.reset(links.counters + 1);
    for (std::size_t i = 0; i < current_.size(); ++i) {
        changed_.addRound(current_[i], rounds);
    }
    postEnter(syntax.children.front(), changed_);
}

} // namespace xsd::regex
