#include "regex/language.h"

#include "regex/automaton.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

namespace xsd::regex {
namespace {

constexpr std::size_t languageBudget = 300'000;

/// One character for each class that the automata can tell apart, as familiar a one as the class has.
std::vector<char32_t> representatives(std::initializer_list<const Automaton*> automata) {
    std::u32string candidates = U"abcxyzABCXYZ0123456789-_.:/@ ";
    std::vector<const CharacterSet*> sets;
    std::set<char32_t> boundaries{0x21, 0x9, 0xA, 0xD, 0xE000, 0x10000};
    for (const Automaton* automaton : automata) {
        for (const CharacterSet& set : automaton->characterSets()) {
            sets.push_back(&set);
            for (const CharacterRange range : set.ranges()) {
                boundaries.insert({range.first, range.last + 1});
            }
        }
    }
    candidates.append(boundaries.lower_bound(0x21), boundaries.end())
        .append(boundaries.begin(), boundaries.lower_bound(0x21));
    std::vector<char32_t> chosen;
    std::set<std::vector<bool>> classes;
    for (const char32_t candidate : candidates) {
        std::vector<bool> membership(sets.size());
        std::transform(sets.begin(), sets.end(), membership.begin(),
                       [candidate](const CharacterSet* set) { return set->contains(candidate); });
        if (xml::isChar(candidate) && classes.insert(std::move(membership)).second) {
            chosen.push_back(candidate);
        }
    }
    return chosen;
}

std::string followedBy(std::string text, char32_t character) {
    appendUtf8(text, character);
    return text;
}

} // namespace

Examples examplesOf(const Pattern& pattern, std::size_t most) {
    const Automaton automaton(pattern.syntax());
    const std::vector<char32_t> characters = representatives({&automaton});
    Stepper stepper(automaton);
    Examples examples;
    std::map<State, std::size_t> visits;
    std::deque<std::pair<State, std::string>> pending{{stepper.start(), {}}};
    for (std::size_t spent = 0; !pending.empty() && spent < languageBudget; pending.pop_front()) {
        const auto& [state, text] = pending.front();
        const std::size_t earlier = visits[state]++;
        if (state.accepting && examples.matching.size() < most) {
            examples.matching.push_back(text);
        }
        if (earlier >= most) {
            continue;
        }
        bool wantsRefusal = state.accepting && examples.refused.size() < most;
        for (const char32_t character : characters) {
            State next = state;
            stepper.advance(next, character);
            spent += 1 + text.size() / 16;
            // The texts that teach most are those that just miss: one character short, or one too many.
            if (next.accepting && !state.accepting && earlier == 0 && examples.refused.size() < most &&
                std::ranges::find(examples.refused, text) == examples.refused.end()) {
                examples.refused.push_back(text);
            }
            if (!next.isDead()) {
                pending.emplace_back(std::move(next), followedBy(text, character));
            } else if (wantsRefusal && examples.refused.size() < most) {
                wantsRefusal = false;
                examples.refused.push_back(followedBy(text, character));
            }
        }
    }
    return examples;
}

Difference findDifference(const Pattern& first, const Pattern& second) {
    const Automaton firstAutomaton(first.syntax());
    const Automaton secondAutomaton(second.syntax());
    const std::vector<char32_t> characters = representatives({&firstAutomaton, &secondAutomaton});
    Stepper firstStepper(firstAutomaton);
    Stepper secondStepper(secondAutomaton);
    using Pair = std::pair<State, State>;
    std::deque<std::pair<Pair, std::string>> pending{{{firstStepper.start(), secondStepper.start()}, {}}};
    std::set<Pair> seen{pending.front().first};
    for (std::size_t spent = 0; !pending.empty() && spent < languageBudget; pending.pop_front()) {
        const auto& [states, text] = pending.front();
        if (states.first.accepting && !states.second.accepting) {
            return {text};
        }
        for (const char32_t character : characters) {
            Pair next = states;
            firstStepper.advance(next.first, character);
            secondStepper.advance(next.second, character);
            spent += 1 + text.size() / 256;
            if (!next.first.isDead() && seen.insert(next).second) {
                pending.emplace_back(std::move(next), followedBy(text, character));
            }
        }
    }
    return {std::nullopt, pending.empty()};
}

} // namespace xsd::regex
