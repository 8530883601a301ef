#include "content/inclusion.h"

#include "content/extremes.h"
#include "content/route.h"
#include "content/search.h"

#include <algorithm>

namespace xsd::content {
namespace {

constexpr std::size_t searchBudget = 200'000;
/// In children read and nodes visited, for all extreme sequences together.
constexpr std::size_t trialBudget = 2'000'000;
constexpr std::size_t longestWord = 100'000;

/// A letter, with what each model makes of it.
struct Input {
    Letter letter;
    Symbol inner = noSymbol;
    Symbol outer = noSymbol;
};

/// By node, whether it is a leaf that matches the symbol.
std::vector<bool> leavesMatching(const ContentModel& model, Symbol symbol) {
    std::vector<bool> matches(model.tree().size());
    for (const Term& term : model.alphabet().elementTerms(symbol)) {
        matches[term.node] = true;
    }
    for (const Term& term : model.alphabet().wildcardTerms()) {
        matches[term.node] = model.alphabet().allows(*term.wildcard, symbol);
    }
    return matches;
}

class InclusionChecker {
public:
    InclusionChecker(const ContentModel& inner, const ContentModel& outer, const Agreement& agree)
        : inner_(inner), outer_(outer), agree_(agree), letters_(lettersOf({&inner.alphabet(), &outer.alphabet()})) {
        for (const Letter& letter : letters_) {
            if (const Input input = inputOf(letter); input.inner != noSymbol) {
                inputs_.push_back(input);
            }
        }
    }

    Inclusion run() {
        Search search(inner_.start(), outer_.start(), searchBudget);
        explore(search);
        if (!best_ && search.isPartial()) {
            tryExtremes();
        }
        const bool isCertain = best_ || !search.isPartial();
        return {std::move(best_), isCertain};
    }

    bool proves(std::size_t& budget) {
        Search search(inner_.start(), outer_.start(), budget);
        explore(search);
        budget = search.budget();
        return !best_ && !search.isPartial();
    }

private:
    void explore(Search& search) {
        while (const Search::Point* point = search.next()) {
            if (best_ && point->length >= bestLength_) {
                break;
            }
            visit(*point, search);
        }
    }

    Input inputOf(const Letter& letter) const {
        return {letter, symbolOf(inner_.alphabet(), letter), symbolOf(outer_.alphabet(), letter)};
    }

    Letter letterOf(NodeId innerLeaf) const {
        return letterFor(inner_.alphabet(), inner_.tree().termOf(innerLeaf), letters_);
    }

    void visit(const Search::Point& point, Search& search) {
        if (inner_.isFinal(point.first) && !outer_.isFinal(point.second)) {
            offer(incomplete(point.second), Search::wordTo(point), point.first);
            return;
        }
        // A refusal is cheap, and most steps are refusals.
        search.spend(inputs_.size() / 8);
        State innerState = point.first;
        for (const Input& input : inputs_) {
            const Term* innerTerm = inner_.step(innerState, input.inner);
            if (innerTerm == nullptr) {
                continue;
            }
            State outerState = point.second;
            if (const auto fault = stepOuter(outerState, input, *innerTerm)) {
                Word word = Search::wordTo(point);
                word.append(input.letter);
                search.spend(offer(*fault, std::move(word), innerState));
            } else {
                search.reach(point, input.letter, std::move(innerState), std::move(outerState));
            }
            innerState = point.first;
        }
    }

    std::optional<Counterexample> stepOuter(State& state, const Input& input, const Term& innerTerm) const {
        const Term* outerTerm = outer_.step(state, input.outer);
        if (outerTerm == nullptr) {
            return Counterexample{Counterexample::Kind::Refused, {}, input.letter, innerTerm, {}};
        }
        if (agree_ && !agree_(innerTerm, *outerTerm, input.letter)) {
            return Counterexample{Counterexample::Kind::Disagreement, {}, input.letter, innerTerm, *outerTerm};
        }
        return std::nullopt;
    }

    Counterexample incomplete(const State& outerState) const {
        Counterexample fault{Counterexample::Kind::Incomplete};
        const auto route = shortestRoute(outer_.tree(), outerState.configurations(), noNode, longestWord);
        if (route && !route->empty()) {
            fault.outer = outer_.tree().termOf(route->front());
        }
        return fault;
    }

    /// Finishes `word` in the inner model, and keeps the fault if that is the shortest so far. Returns the work done.
    std::size_t offer(Counterexample fault, Word word, State innerState) {
        const auto route = shortestRoute(inner_.tree(), innerState.configurations(), noNode, longestWord);
        if (!route) {
            if (!best_ && !inner_.tree().hasDeadEnds()) {
                best_ = std::move(fault);
                bestLength_ = word.length();
            }
            return inner_.tree().size();
        }
        bool isAccepted = true;
        for (const NodeId leaf : *route) {
            const Letter letter = letterOf(leaf);
            word.append(letter);
            isAccepted = isAccepted && inner_.step(innerState, symbolOf(inner_.alphabet(), letter)) != nullptr;
        }
        if (isAccepted && inner_.isFinal(innerState) && (!best_ || word.length() < bestLength_)) {
            bestLength_ = word.length();
            fault.word = std::move(word);
            best_ = std::move(fault);
        }
        return route->size();
    }

    void tryExtremes() {
        for (const Input& input : inputs_) {
            const std::vector<bool> outerLeaves = leavesMatching(outer_, input.outer);
            tryCounting({&input, 1}, Extreme(outer_.tree(), outerLeaves, Extreme::Aim::Most).count());
            if (best_ || budget_ == 0) {
                return;
            }
        }
        // One particle may count several names, by substitution or as a wildcard, and a group counts all in it.
        for (NodeId id = 0; id < outer_.tree().size() && !best_ && budget_ > 0; ++id) {
            std::vector<bool> isWithin(outer_.tree().size());
            std::fill(isWithin.begin() + id, isWithin.begin() + outer_.tree()[id].end, true);
            tryCounting(inputsWithin(id), Extreme(outer_.tree(), isWithin, Extreme::Aim::Most).count());
        }
    }

    std::vector<Input> inputsWithin(NodeId outerNode) const {
        const Alphabet& alphabet = outer_.alphabet();
        std::vector<Input> within;
        for (const Input& input : inputs_) {
            const auto matches = [&](const Term& term) {
                return outer_.tree().contains(outerNode, term.node) &&
                       (term.element != nullptr || alphabet.allows(*term.wildcard, input.outer));
            };
            const std::span<const Term> elements = alphabet.elementTerms(input.outer);
            const std::span<const Term> terms = elements.empty() ? alphabet.wildcardTerms() : elements;
            if (std::any_of(terms.begin(), terms.end(), matches)) {
                within.push_back(input);
            }
        }
        return within;
    }

    /// Tries the sequences with the most and the fewest of `counted`, of which the outer model allows `allowed`.
    void tryCounting(std::span<const Input> counted, std::uint64_t allowed) {
        const ParticleTree& tree = inner_.tree();
        budget_ -= std::min(budget_, tree.size() * (counted.size() + 1) / 8 + outer_.tree().size() + inputs_.size());
        std::vector<bool> mayCount(tree.size());
        std::vector<const Input*> inputByLeaf(tree.size());
        for (const Input& input : counted) {
            const std::vector<bool> matches = leavesMatching(inner_, input.inner);
            for (const NodeId leaf : tree.leaves()) {
                if (matches[leaf]) {
                    mayCount[leaf] = true;
                    inputByLeaf[leaf] = &input;
                }
            }
        }
        const std::uint64_t enough = allowed == model::unbounded ? 2 : boundedSum(allowed, 1);
        const Extreme most(tree, mayCount, Extreme::Aim::Most);
        if (most.count() > allowed || allowed < longestWord) {
            tryLeaves(most.leaves(enough, longestWord), inputByLeaf);
        }
        std::fill(inputByLeaf.begin(), inputByLeaf.end(), nullptr);
        tryLeaves(Extreme(tree, mayCount, Extreme::Aim::Fewest).leaves(0, longestWord), inputByLeaf);
        if (!best_ && counted.size() == 1) {
            compareCounts(counted.front(), mayCount);
        }
    }

    /// Reads one sequence of the inner model with both. A leaf without an input stands for its own name.
    void tryLeaves(const std::optional<std::vector<NodeId>>& leaves, const std::vector<const Input*>& inputByLeaf) {
        budget_ -= std::min(budget_, leaves ? leaves->size() : longestWord / 8);
        if (!leaves) {
            return;
        }
        State innerState = inner_.start();
        State outerState = outer_.start();
        Word word;
        for (const NodeId leaf : *leaves) {
            const Input input = inputByLeaf[leaf] != nullptr ? *inputByLeaf[leaf] : inputOf(letterOf(leaf));
            const Term* innerTerm = inner_.step(innerState, input.inner);
            if (innerTerm == nullptr) {
                return;
            }
            word.append(input.letter);
            if (const auto fault = stepOuter(outerState, input, *innerTerm)) {
                offer(*fault, std::move(word), innerState);
                return;
            }
        }
        if (inner_.isFinal(innerState) && !outer_.isFinal(outerState)) {
            offer(incomplete(outerState), std::move(word), innerState);
        }
    }

    /// For sequences too long to try. Without wildcards, every path through a tree is a sequence that it accepts.
    void compareCounts(const Input& input, const std::vector<bool>& innerLeaves) {
        const ParticleTree& tree = inner_.tree();
        if (inner_.alphabet().hasWildcards() || outer_.openContent() || tree[0].shortestInAll() == impossible) {
            return;
        }
        const std::vector<bool> outerLeaves = leavesMatching(outer_, input.outer);
        if (Extreme(tree, innerLeaves, Extreme::Aim::Most).count() >
            Extreme(outer_.tree(), outerLeaves, Extreme::Aim::Most).count()) {
            const Term& term = inner_.alphabet().elementTerms(input.inner).front();
            best_ = Counterexample{Counterexample::Kind::Refused, {}, input.letter, term, {}};
            return;
        }
        for (const Term& term : outer_.alphabet().elementTerms(input.outer)) {
            std::vector<bool> isTerm(outer_.tree().size());
            isTerm[term.node] = term.element->substitutes.empty() && term.element == term.particle->term;
            if (Extreme(tree, innerLeaves, Extreme::Aim::Fewest).count() <
                Extreme(outer_.tree(), isTerm, Extreme::Aim::Fewest).count()) {
                best_ = Counterexample{Counterexample::Kind::Incomplete, {}, {}, {}, term};
            }
        }
    }

    const ContentModel& inner_;
    const ContentModel& outer_;
    const Agreement& agree_;
    std::vector<Letter> letters_;
    /// The letters that the inner model might accept.
    std::vector<Input> inputs_;
    std::size_t budget_ = trialBudget;
    std::optional<Counterexample> best_;
    std::uint64_t bestLength_ = 0;
};

} // namespace

Inclusion checkInclusion(const ContentModel& inner, const ContentModel& outer, const Agreement& agree) {
    return InclusionChecker(inner, outer, agree).run();
}

bool provesInclusion(const ContentModel& inner, const ContentModel& outer, const Agreement& agree,
                     std::size_t& budget) {
    return InclusionChecker(inner, outer, agree).proves(budget);
}

} // namespace xsd::content
