#include "content/position_automaton.h"

#include "content/moves.h"

#include <algorithm>
#include <map>

namespace xsd::content {
namespace {

constexpr std::size_t mostLeavesDrawn = 1200;
/// A state with fewer moves in common with a later one is clearer with all of its own.
constexpr std::size_t fewestForFallback = 2;

bool isInAllGroup(const ParticleTree& tree, NodeId id) {
    return tree[id].parent != noNode && tree[tree[id].parent].kind == ParticleNode::Kind::All;
}

/// The minimums that must be met to leave everything from the position up to, but not including, that depth.
PositionAutomaton::Guards guardsToLeave(const ParticleTree& tree, NodeId position, std::uint32_t depth) {
    PositionAutomaton::Guards guards;
    for (NodeId id = position; id < tree.size() && tree[id].depth + 1 > depth; id = tree[id].parent) {
        const bool leavesChecklist = isInAllGroup(tree, id) && tree[id].depth > depth;
        if (leavesChecklist || (!isInAllGroup(tree, id) && tree[id].least > 1)) {
            guards.push_back({leavesChecklist ? tree[id].parent : id, false});
        }
    }
    return guards;
}

} // namespace

PositionAutomaton::PositionAutomaton(const ParticleTree& tree) : tree_(tree), placeOfPosition_(tree.size()) {
    if (tree.leaves().size() > mostLeavesDrawn) {
        return;
    }
    std::vector<NodeId> positions;
    for (const NodeId leaf : tree.leaves()) {
        positions.push_back(positionAfter(tree, leaf));
    }
    // A group's position is reached when the group ends.
    std::ranges::sort(positions, {}, [&tree](NodeId id) { return std::pair(tree[id].end, ~id); });
    positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
    positions.insert(positions.begin(), Configuration::atStart);

    std::map<std::tuple<std::vector<Transition>, std::optional<Guards>, NodeId>, std::size_t> known;
    for (const NodeId position : positions) {
        Place place = movesFrom(position);
        const auto [found, isNew] =
            known.try_emplace({place.transitions, place.ending, place.checklist}, places_.size());
        if (isNew) {
            places_.push_back(std::move(place));
        }
        if (position != Configuration::atStart) {
            placeOfPosition_[position] = found->second;
        }
    }
    for (Place& place : places_) {
        std::map<std::pair<std::size_t, Guards>, std::vector<NodeId>> grouped;
        for (const Transition& move : place.transitions) {
            grouped[{placeOfPosition_[positionAfter(tree, move.leaves[0])], move.guards}].push_back(move.leaves[0]);
        }
        place.transitions.clear();
        for (auto& [key, leaves] : grouped) {
            place.transitions.push_back({key.first, key.second, std::move(leaves)});
        }
    }
    findFallbacks();
}

std::optional<std::size_t> PositionAutomaton::placeOf(const Configuration& configuration) const {
    if (configuration.position == Configuration::inSuffix || places_.empty()) {
        return std::nullopt;
    }
    return configuration.position == Configuration::atStart ? 0 : placeOfPosition_[configuration.position];
}

/// One transition for each leaf, without a target yet. The matcher itself is asked, with counters that allow anything.
PositionAutomaton::Place PositionAutomaton::movesFrom(NodeId position) const {
    const bool atStart = position == Configuration::atStart;
    const Configuration lenient{
        position, std::vector<Remaining>(atStart ? 0 : tree_[position].counterCount, {0, model::unbounded})};
    Place place{.checklist = !atStart && isInAllGroup(tree_, position) ? tree_[position].parent : noNode};
    const bool mayEnd = forEachOpening(tree_, lenient, [&](const Opening& opening) {
        const ParticleNode& first = tree_[opening.first];
        Guards guards = guardsToLeave(tree_, position, first.depth + (opening.kind == Opening::Kind::Enter ? 0 : 1));
        if (opening.kind == Opening::Kind::Member) {
            guards.push_back({first.parent, true});
        } else if (opening.kind == Opening::Kind::Repeat && first.most != model::unbounded) {
            guards.push_back({opening.first, true});
        }
        std::vector<NodeId> leaves;
        collectOpenLeaves(tree_, lenient, opening, leaves);
        for (const NodeId leaf : leaves) {
            place.transitions.push_back({0, guards, {leaf}});
        }
    });
    std::ranges::sort(place.transitions);
    place.transitions.erase(std::unique(place.transitions.begin(), place.transitions.end()), place.transitions.end());
    if (mayEnd) {
        place.ending = guardsToLeave(tree_, position, 0);
    }
    return place;
}

/// A sequence of n optional particles has n² moves, but each state's are those of the next and one more.
void PositionAutomaton::findFallbacks() {
    for (std::size_t index = 0; index < places_.size(); ++index) {
        Place& place = places_[index];
        std::size_t most = fewestForFallback - 1;
        for (std::size_t later = index + 1; later < places_.size(); ++later) {
            const std::vector<Transition>& theirs = places_[later].transitions;
            if (theirs.size() > most && (!places_[later].ending || places_[later].ending == place.ending) &&
                std::ranges::includes(place.transitions, theirs)) {
                most = theirs.size();
                place.fallback = later;
            }
        }
        if (place.fallback) {
            std::vector<Transition> own;
            std::ranges::set_difference(place.transitions, places_[*place.fallback].transitions,
                                        std::back_inserter(own));
            place.transitions = std::move(own);
        }
    }
}

} // namespace xsd::content
