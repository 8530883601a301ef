#include "diagram/automaton_view.h"

#include "content/notation.h"
#include "model/describe.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>

namespace xsd::diagram {
namespace {

using content::NodeId;
using content::PositionAutomaton;

constexpr std::size_t mostLeavesNamed = 4;
constexpr std::size_t longestChecklist = 16;

class AutomatonDrawer {
public:
    AutomatonDrawer(const content::ContentModel& model, const PositionAutomaton& automaton,
                    const MatcherProgress& progress)
        : model_(model), tree_(model.tree()), automaton_(automaton), places_(automaton.places()), progress_(progress) {}

    Drawing draw() {
        drawing_.layout = Layout::Row;
        for (Index index = 0; index < places_.size(); ++index) {
            addState(index);
        }
        findTakenWay();
        for (Index index = 0; index < places_.size(); ++index) {
            addTransitions(index);
        }
        addNote();
        return std::move(drawing_);
    }

private:
    const content::Configuration* readingAt(const content::State* state, std::size_t place) const {
        if (state == nullptr) {
            return nullptr;
        }
        const auto found = std::ranges::find_if(
            state->configurations(), [&](const auto& reading) { return automaton_.placeOf(reading) == place; });
        return found != state->configurations().end() ? &*found : nullptr;
    }

    void addState(Index index) {
        const PositionAutomaton::Place& place = places_[index];
        const content::Configuration* reading = readingAt(progress_.state, index);
        DiagramNode node{
            .key = index, .shape = place.ending ? Shape::FinalState : Shape::State, .titleStyle = TextStyle::PlainName};
        node.title = index == 0 ? message("start") : toArgument(index);
        node.lit = reading != nullptr;
        if (place.checklist != content::noNode) {
            addChecklist(node, place.checklist, reading);
        }
        if (place.ending && !place.ending->empty()) {
            node.lines.push_back(message("ends if %1", guardsLabel(*place.ending)));
        }
        drawing_.nodes.push_back(std::move(node));
    }

    void addChecklist(DiagramNode& node, NodeId group, const content::Configuration* reading) const {
        std::size_t count = 0;
        for (const NodeId id : tree_.children(group)) {
            const content::ParticleNode& member = tree_[id];
            const bool seen = reading != nullptr &&
                              reading->counters[member.counter] != content::Remaining{member.least, member.most};
            ++count;
            if (count <= longestChecklist) {
                node.lines.push_back(toArgument((seen ? "☑ " : "☐ ") + leafName(member) +
                                                content::quantifierOf(member.least, member.most)));
            }
        }
        if (count > longestChecklist) {
            node.lines.push_back(message("and %1 more", count - longestChecklist));
        }
    }

    Message guardsLabel(const PositionAutomaton::Guards& guards) const {
        std::vector<Message> conditions;
        for (const auto& [counted, needsRoom] : guards) {
            if (tree_[counted].kind == content::ParticleNode::Kind::All) {
                conditions.push_back(needsRoom ? message("it has room") : message("the required ones are ticked"));
            } else {
                conditions.push_back(needsRoom ? message("%1 < %2", counterName(tree_, counted), tree_[counted].most)
                                               : message("%1 ≥ %2", counterName(tree_, counted), tree_[counted].least));
            }
        }
        return allOf(std::move(conditions));
    }

    /// A folded choice always names the leaf that has just matched.
    Message leavesLabel(std::vector<NodeId> leaves) const {
        const bool folds = leaves.size() > mostLeavesNamed;
        const auto matched = std::ranges::find(leaves, progress_.matched);
        if (folds && matched != leaves.end()) {
            std::rotate(leaves.begin(), matched, matched + 1);
        }
        const std::size_t shown = folds ? mostLeavesNamed - 1 : leaves.size();
        std::string names;
        for (const NodeId leaf : std::span(leaves).first(shown)) {
            names += (names.empty() ? "" : " | ") + leafName(tree_[leaf]);
        }
        return folds ? message("%1 | and %2 more", names, leaves.size() - shown) : toArgument(names);
    }

    bool takes(const PositionAutomaton::Transition& transition) const {
        return std::ranges::find(transition.leaves, progress_.matched) != transition.leaves.end();
    }

    /// Marks the states that the last step went from, by way of fallbacks or directly.
    void findTakenWay() {
        passed_.assign(places_.size(), false);
        for (std::size_t index = 0; index < places_.size(); ++index) {
            passed_[index] = passed_[index] || readingAt(progress_.previous, index) != nullptr;
            if (passed_[index] && fallsBack(index)) {
                passed_[*places_[index].fallback] = true;
            }
        }
    }

    bool fallsBack(std::size_t index) const {
        return places_[index].fallback &&
               std::ranges::none_of(places_[index].transitions, [this](const auto& t) { return takes(t); });
    }

    /// Whether the counters before the last step let it take this transition.
    bool wasOpen(const PositionAutomaton::Transition& transition) const {
        return std::ranges::any_of(progress_.previous->configurations(), [&](const content::Configuration& reading) {
            return meets(reading, transition.guards);
        });
    }

    bool meets(const content::Configuration& reading, const PositionAutomaton::Guards& guards) const {
        return std::ranges::all_of(guards, [&](const PositionAutomaton::Guard& guard) {
            const std::uint32_t counter = tree_[guard.counted].counter;
            if (counter >= reading.counters.size()) {
                return true;
            }
            return guard.needsRoom ? reading.counters[counter].most > 0 : reading.counters[counter].least == 0;
        });
    }

    void addTransitions(Index index) {
        for (const PositionAutomaton::Transition& transition : places_[index].transitions) {
            const Message leaves = leavesLabel(transition.leaves);
            drawing_.edges.push_back({.from = index,
                                      .to = static_cast<Index>(transition.target),
                                      .style = EdgeStyle::Arrow,
                                      .title = transition.guards.empty()
                                                   ? leaves
                                                   : message("%1 [if %2]", leaves, guardsLabel(transition.guards)),
                                      .lit = passed_[index] && takes(transition) && wasOpen(transition)});
        }
        if (const auto fallback = places_[index].fallback) {
            drawing_.edges.push_back({.from = index,
                                      .to = static_cast<Index>(*fallback),
                                      .style = EdgeStyle::DashedArrow,
                                      .title = message("skip"),
                                      .lit = passed_[index] && fallsBack(index)});
        }
    }

    void addNote() {
        DiagramNode note{.key = places_.size(), .shape = Shape::Note, .titleStyle = TextStyle::PlainName};
        if (places_.empty()) {
            note.title = message("%1 particles are too many to draw", tree_.leaves().size());
        } else if (const auto& open = model_.openContent()) {
            note.title = open->mode == model::OpenContent::Mode::Suffix ? message("open content, at the end")
                                                                        : message("open content, in any state");
            note.lines.push_back(describe(open->wildcard->constraint));
        } else {
            return;
        }
        drawing_.nodes.push_back(std::move(note));
    }

    const content::ContentModel& model_;
    const content::ParticleTree& tree_;
    const PositionAutomaton& automaton_;
    const std::vector<PositionAutomaton::Place>& places_;
    const MatcherProgress& progress_;
    std::vector<bool> passed_;
    Drawing drawing_;
};

} // namespace

Drawing drawAutomaton(const content::ContentModel& model, const PositionAutomaton& automaton,
                      const MatcherProgress& progress) {
    return AutomatonDrawer(model, automaton, progress).draw();
}

std::string counterName(const content::ParticleTree& tree, NodeId id) {
    if (tree[id].isLeaf()) {
        return '#' + leafName(tree[id]);
    }
    std::size_t number = 0;
    for (NodeId earlier = 0; earlier <= id; ++earlier) {
        number += !tree[earlier].isLeaf() && tree[earlier].counter != content::ParticleNode::noCounter ? 1 : 0;
    }
    return '#' + std::to_string(number);
}

std::string leafName(const content::ParticleNode& leaf) {
    const Name* name = leaf.particle->term->name;
    if (name != nullptr) {
        return std::string(name->local);
    }
    return leaf.isLeaf() ? "any" : "(…)";
}

} // namespace xsd::diagram
