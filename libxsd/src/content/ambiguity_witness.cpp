#include "content/ambiguity.h"
#include "content/route.h"
#include "content/search.h"

#include <algorithm>

namespace xsd::content {
namespace {

constexpr std::size_t witnessBudget = 100'000;
constexpr std::size_t longestRoute = 100'000;

bool expectsBoth(const std::vector<Term>& expected, const Ambiguity& ambiguity) {
    const auto isRival = [&](const Term& term) {
        return term.node == ambiguity.first.node || term.node == ambiguity.second.node;
    };
    return std::count_if(expected.begin(), expected.end(), isRival) == 2;
}

/// Follows every particle that has the term's name, as competing is about paths and not about which of them wins.
State after(const ContentModel& model, State state, const Term& term, const Letter& letter) {
    if (term.element != nullptr) {
        model.step(state, symbolOf(model.alphabet(), letter));
    } else {
        model.stepOver(state, term);
    }
    return state;
}

std::optional<Word> searchForPrefix(const ContentModel& model, const Ambiguity& ambiguity,
                                    std::span<const Letter> letters) {
    Search search(model.start(), {}, witnessBudget);
    while (const Search::Point* point = search.next()) {
        const std::vector<Term> expected = model.expected(point->first);
        if (expectsBoth(expected, ambiguity)) {
            return Search::wordTo(*point);
        }
        for (const Term& term : expected) {
            if (term.particle != nullptr) {
                const Letter letter = letterFor(model.alphabet(), term, letters);
                search.reach(*point, letter, after(model, point->first, term, letter));
            }
        }
    }
    return std::nullopt;
}

/// Where the search is lost among too many states: goes straight to each particle, and sees if the other is there.
std::optional<Word> walkToRivals(const ContentModel& model, const Ambiguity& ambiguity,
                                 std::span<const Letter> letters) {
    for (const NodeId target : {ambiguity.first.node, ambiguity.second.node}) {
        State state = model.start();
        const auto route = shortestRoute(model.tree(), state.configurations(), target, longestRoute);
        if (!route) {
            continue;
        }
        Word word;
        for (const NodeId leaf : *route) {
            const Term term = model.tree().termOf(leaf);
            model.stepOver(state, term);
            word.append(letterFor(model.alphabet(), term, letters));
        }
        if (expectsBoth(model.expected(state), ambiguity)) {
            return word;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Word> findWitness(const ContentModel& model, const Ambiguity& ambiguity) {
    const std::vector<Letter> letters = lettersOf({&model.alphabet()});
    std::optional<Word> word = searchForPrefix(model, ambiguity, letters);
    if (!word) {
        word = walkToRivals(model, ambiguity, letters);
    }
    if (word) {
        word->append(ambiguity.letter);
    }
    return word;
}

} // namespace xsd::content
