#include "content/examples.h"

#include "content/repair.h"

#include <deque>
#include <unordered_map>
#include <utility>

namespace xsd::content {
namespace {

constexpr std::size_t examplesBudget = 20'000;
constexpr std::size_t longestExample = 100'000;

/// For a model whose shortest sequence is too long to come upon.
void addShortest(const ContentModel& model, std::span<const Letter> letters, Examples& examples) {
    const std::optional<Repair> repair = repairAtEnd(model, model.start(), longestExample);
    if (!repair) {
        return;
    }
    Word word;
    for (const Term& term : repair->missing) {
        word.append(letterFor(model.alphabet(), term, letters));
    }
    if (accepts(model, word)) {
        examples.accepted.push_back(std::move(word));
    }
}

} // namespace

Examples examplesOf(const ContentModel& model, std::size_t most) {
    const std::vector<Letter> letters = lettersOf({&model.alphabet()});
    Examples examples;
    std::unordered_map<State, std::size_t> visits;
    std::deque<std::pair<State, Word>> pending{{model.start(), {}}};
    for (std::size_t spent = 0; !pending.empty() && spent < examplesBudget; pending.pop_front()) {
        const auto& [state, word] = pending.front();
        // One refusal for each state, so that the examples go wrong in different ways.
        const std::size_t earlierVisits = visits[state]++;
        bool wantsRefusal = earlierVisits == 0 && examples.refused.size() < most;
        if (model.isFinal(state) && examples.accepted.size() < most) {
            examples.accepted.push_back(word);
        } else if (!model.isFinal(state) && wantsRefusal) {
            wantsRefusal = false;
            examples.refused.push_back(word);
        }
        if (earlierVisits >= most) {
            continue;
        }
        for (const Letter& letter : letters) {
            State next = state;
            Word longer = word;
            longer.append(letter);
            spent += longer.runs().size();
            if (model.step(next, symbolOf(model.alphabet(), letter)) != nullptr) {
                pending.emplace_back(std::move(next), std::move(longer));
            } else if (wantsRefusal) {
                wantsRefusal = false;
                examples.refused.push_back(std::move(longer));
            }
        }
    }
    if (examples.accepted.empty()) {
        addShortest(model, letters, examples);
    }
    return examples;
}

bool accepts(const ContentModel& model, const Word& word) {
    State state = model.start();
    for (const Word::Run& run : word.runs()) {
        for (std::uint64_t count = 0; count < run.count; ++count) {
            if (model.step(state, symbolOf(model.alphabet(), run.letter)) == nullptr) {
                return false;
            }
        }
    }
    return model.isFinal(state);
}

} // namespace xsd::content
