#include "generate/deterministic_model.h"

#include "generate/grammar_models.h"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace xsd::generate {
namespace {

using dialects::GrammarParticle;
using Numbers = std::set<std::size_t>;

/// Of particles in the model, of states, and of names in the result.
constexpr std::size_t largestAutomaton = 200;

struct AutomatonState {
    bool isFinal = false;
    /// The next state for each name.
    std::map<std::size_t, std::size_t> moves;

    friend auto operator<=>(const AutomatonState&, const AutomatonState&) = default;
};

/// It starts in its first state.
using ChildAutomaton = std::vector<AutomatonState>;

/// Numbers each use of a name in a model, and knows which may follow which. Position 0 is the start.
class ModelPositions {
public:
    explicit ModelPositions(const GrammarParticle& model) { last_ = joined({{}, {0}, false}, endsOf(model)).last; }

    const std::vector<dialects::GrammarName>& names() const { return names_; }

    /// Each state is a set of positions. Empty if there are too many.
    ChildAutomaton automaton() const {
        ChildAutomaton states;
        std::vector<Numbers> sets{{0}};
        while (states.size() < sets.size() && sets.size() <= largestAutomaton) {
            AutomatonState state;
            std::map<std::size_t, Numbers> nextByName;
            for (const std::size_t position : sets[states.size()]) {
                state.isFinal = state.isFinal || last_.contains(position);
                for (const std::size_t next : followers_[position]) {
                    nextByName[nameAt_[next]].insert(next);
                }
            }
            for (const auto& [name, next] : nextByName) {
                state.moves[name] = static_cast<std::size_t>(std::ranges::find(sets, next) - sets.begin());
                if (state.moves[name] == sets.size()) {
                    sets.push_back(next);
                }
            }
            states.push_back(std::move(state));
        }
        return states.size() == sets.size() ? states : ChildAutomaton();
    }

private:
    struct Ends {
        Numbers first;
        Numbers last;
        bool mayBeEmpty = false;
    };

    void link(const Numbers& from, const Numbers& to) {
        for (const std::size_t position : from) {
            followers_[position].insert(to.begin(), to.end());
        }
    }

    Ends joined(Ends left, Ends right) {
        link(left.last, right.first);
        if (left.mayBeEmpty) {
            left.first.merge(right.first);
        }
        if (right.mayBeEmpty) {
            right.last.merge(left.last);
        }
        return {std::move(left.first), std::move(right.last), left.mayBeEmpty && right.mayBeEmpty};
    }

    std::size_t addPosition(const dialects::GrammarName& name) {
        const auto known = std::ranges::find(names_, name.key(), &dialects::GrammarName::key);
        nameAt_.push_back(static_cast<std::size_t>(known - names_.begin()));
        if (known == names_.end()) {
            names_.push_back(name);
        }
        followers_.emplace_back();
        return nameAt_.size() - 1;
    }

    Ends endsOf(const GrammarParticle& particle) {
        Ends ends{.mayBeEmpty = particle.kind == GrammarParticle::Kind::Sequence};
        if (particle.kind == GrammarParticle::Kind::Name) {
            ends.first = {addPosition(particle.name)};
            ends.last = ends.first;
        }
        for (const GrammarParticle& member : particle.members) {
            Ends part = endsOf(member);
            if (particle.kind == GrammarParticle::Kind::Sequence) {
                ends = joined(std::move(ends), std::move(part));
            } else {
                ends.first.merge(part.first);
                ends.last.merge(part.last);
                ends.mayBeEmpty = ends.mayBeEmpty || part.mayBeEmpty;
            }
        }
        if (isRepeated(particle)) {
            link(ends.last, ends.first);
        }
        ends.mayBeEmpty = ends.mayBeEmpty || isOptional(particle);
        return ends;
    }

    std::vector<dialects::GrammarName> names_;
    std::vector<std::size_t> nameAt_{0};
    std::vector<Numbers> followers_{Numbers()};
    Numbers last_;
};

/// Splits the states into classes until those of a class cannot be told apart.
ChildAutomaton minimised(const ChildAutomaton& states) {
    std::vector<std::size_t> classOf(states.size());
    while (true) {
        ChildAutomaton classes;
        std::vector<std::size_t> refined;
        std::map<AutomatonState, std::size_t> numbers;
        for (AutomatonState state : states) {
            for (auto& [name, next] : state.moves) {
                next = classOf[next];
            }
            const auto [entry, isNew] = numbers.try_emplace(state, classes.size());
            if (isNew) {
                classes.push_back(std::move(state));
            }
            refined.push_back(entry->second);
        }
        if (refined == classOf) {
            return classes;
        }
        classOf = std::move(refined);
    }
}

Numbers reachedFrom(const ChildAutomaton& states, std::size_t start) {
    Numbers reached;
    for (std::vector pending{start}; !pending.empty();) {
        const std::size_t state = pending.back();
        pending.pop_back();
        for (const auto& [name, next] : states[state].moves) {
            if (reached.insert(next).second) {
                pending.push_back(next);
            }
        }
    }
    return reached;
}

/// The states on the cycles through one. Empty if it is on none.
Numbers orbitOf(const ChildAutomaton& states, std::size_t state) {
    Numbers orbit = reachedFrom(states, state);
    if (!orbit.contains(state)) {
        return {};
    }
    std::erase_if(orbit, [&](std::size_t other) { return !reachedFrom(states, other).contains(state); });
    return orbit;
}

bool isSameModel(const GrammarParticle& a, const GrammarParticle& b) {
    return a.kind == b.kind && a.occurrence == b.occurrence && a.name.key() == b.name.key() &&
           std::ranges::equal(a.members, b.members, isSameModel);
}

/// A sequence without members stands for no children.
bool isNoChildren(const GrammarParticle& particle) {
    return particle.kind != GrammarParticle::Kind::Name && particle.members.empty();
}

GrammarParticle unwrapped(GrammarParticle group) {
    return std::move(group.members.size() == 1 ? group.members.front() : group);
}

GrammarParticle sequenceOf(GrammarParticle first, GrammarParticle second) {
    if (isSameModel(withBounds(first, 0, model::unbounded), second)) {
        return withBounds(std::move(first), 1, model::unbounded);
    }
    GrammarParticle sequence;
    for (GrammarParticle* part : {&first, &second}) {
        if (part->kind == GrammarParticle::Kind::Sequence && part->occurrence == GrammarParticle::Occurrence::Once) {
            std::ranges::move(part->members, std::back_inserter(sequence.members));
        } else {
            sequence.members.push_back(std::move(*part));
        }
    }
    return unwrapped(std::move(sequence));
}

class ModelReader {
public:
    explicit ModelReader(const std::vector<dialects::GrammarName>& names) : names_(names) {}

    bool hasFailed() const { return hasFailed_; }

    /// What stays in the state's orbit, and then what leaves it.
    GrammarParticle modelFrom(const ChildAutomaton& states, std::size_t start) {
        const Numbers orbit = hasFailed_ ? Numbers() : orbitOf(states, start);
        if (orbit.empty()) {
            return choiceAt(states, states[start]);
        }
        ChildAutomaton within(states.size());
        std::set<AutomatonState> exits;
        for (const std::size_t member : orbit) {
            AutomatonState exit{states[member].isFinal};
            for (const auto& move : states[member].moves) {
                AutomatonState& owner = orbit.contains(move.second) ? within[member] : exit;
                owner.moves.insert(move);
            }
            within[member].isFinal = exit.isFinal || !exit.moves.empty();
            if (within[member].isFinal) {
                exits.insert(std::move(exit));
            }
        }
        // The orbit property: all the ways out of an orbit are alike.
        if (exits.size() != 1) {
            hasFailed_ = true;
            return {};
        }
        GrammarParticle cycles = modelOfOrbit(std::move(within), start);
        return sequenceOf(std::move(cycles), choiceAt(states, *exits.begin()));
    }

private:
    /// The moves that all final states share begin a repetition. Without them, the orbit falls into smaller ones.
    GrammarParticle modelOfOrbit(ChildAutomaton states, std::size_t start) {
        AutomatonState again{false, std::ranges::find(states, true, &AutomatonState::isFinal)->moves};
        for (const AutomatonState& state : states) {
            std::erase_if(again.moves, [&](const auto& move) {
                return state.isFinal && std::ranges::count(state.moves, move) == 0;
            });
        }
        if (again.moves.empty()) {
            hasFailed_ = true;
            return {};
        }
        for (AutomatonState& state : states) {
            std::erase_if(state.moves,
                          [&](const auto& move) { return state.isFinal && again.moves.contains(move.first); });
        }
        GrammarParticle first = modelFrom(states, start);
        return sequenceOf(std::move(first), withBounds(choiceAt(states, again), 0, model::unbounded));
    }

    /// One branch for each state that the moves lead to.
    GrammarParticle choiceAt(const ChildAutomaton& states, const AutomatonState& state) {
        namesUsed_ += state.moves.size();
        hasFailed_ = hasFailed_ || namesUsed_ > largestAutomaton;
        if (hasFailed_ || state.moves.empty()) {
            return {};
        }
        std::map<std::size_t, std::vector<GrammarParticle>> namesByTarget;
        for (const auto& [name, next] : state.moves) {
            namesByTarget[next].push_back({.kind = GrammarParticle::Kind::Name, .name = names_[name]});
        }
        GrammarParticle choice{GrammarParticle::Kind::Choice};
        for (auto& [next, names] : namesByTarget) {
            GrammarParticle head = unwrapped({.kind = GrammarParticle::Kind::Choice, .members = std::move(names)});
            choice.members.push_back(sequenceOf(std::move(head), modelFrom(states, next)));
        }
        return withBounds(unwrapped(std::move(choice)), state.isFinal ? 0 : 1, 1);
    }

    const std::vector<dialects::GrammarName>& names_;
    std::size_t namesUsed_ = 0;
    bool hasFailed_ = false;
};

} // namespace

std::optional<GrammarParticle> deterministicModel(const GrammarParticle& model) {
    if (particleCount(model) > largestAutomaton) {
        return std::nullopt;
    }
    const ModelPositions positions(model);
    const ChildAutomaton automaton = positions.automaton();
    if (automaton.empty()) {
        return std::nullopt;
    }
    ModelReader reader(positions.names());
    GrammarParticle result = reader.modelFrom(minimised(automaton), 0);
    return reader.hasFailed() || isNoChildren(result) ? std::nullopt : std::optional(std::move(result));
}

} // namespace xsd::generate
