#include "validate/expectation_cache.h"

#include "content/moves.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::validation {
namespace {

constexpr std::size_t mostKeptTerms = 500'000;

std::vector<std::string_view> localNamesOf(const std::vector<content::Term>& choices) {
    std::vector<std::string_view> names;
    for (const content::Term& choice : choices) {
        const model::ElementDeclaration* element = choice.element;
        const bool isConcrete = element != nullptr && !element->abstract && element->name != nullptr;
        names.push_back(isConcrete ? std::string_view(element->name->local) : std::string_view());
    }
    return names;
}

} // namespace

std::vector<content::Term> choicesFor(std::span<const content::Term> terms) {
    std::vector<content::Term> choices;
    std::unordered_set<const Name*> listed;
    const auto offer = [&](content::Term term, const model::ElementDeclaration* element) {
        term.element = element;
        if (!element->abstract && listed.insert(element->name).second) {
            choices.push_back(term);
        }
        return !element->abstract;
    };
    for (const content::Term& term : terms) {
        if (term.element == nullptr) {
            choices.push_back(term);
            continue;
        }
        bool usable = offer(term, term.element);
        for (const model::ElementDeclaration* substitute : term.element->substitutes) {
            usable = offer(term, substitute) || usable;
        }
        if (!usable) {
            choices.push_back(term);
        }
    }
    return choices;
}

Expectation::Expectation(std::vector<content::Term> expected)
    : terms(std::move(expected)), choices(choicesFor(terms)), localNames(localNamesOf(choices)) {}

std::shared_ptr<Expectation> ExpectationCache::at(const content::ContentModel& model, const content::State& state) {
    if (size_ > mostKeptTerms) {
        byState_.clear();
        size_ = 0;
    }
    Key key{.isFinal = model.isFinal(state)};
    for (const content::Configuration& configuration : state.configurations()) {
        addOpenings(key, model.tree(), configuration);
    }
    std::shared_ptr<Expectation>& kept = byState_[&model][std::move(key)];
    if (kept == nullptr) {
        kept = std::make_shared<Expectation>(model.expected(state));
        // One list that alone passes the bound is still worth keeping.
        size_ += std::min(kept->choices.size() + 1, mostKeptTerms / 4);
    }
    return kept;
}

void ExpectationCache::addOpenings(Key& key, const content::ParticleTree& tree,
                                   const content::Configuration& configuration) {
    const std::size_t firstOwn = key.runs.size();
    content::forEachOpening(tree, configuration, [&](const content::Opening& opening) {
        if (opening.kind == content::Opening::Kind::Member) {
            for (const content::Remaining& remaining : configuration.counters) {
                key.mayRecur.push_back(remaining.most > 0);
            }
        }
        // An inner run that could begin this one anyway adds nothing to it.
        while (opening.kind == content::Opening::Kind::Repeat && key.runs.size() > firstOwn &&
               tree[key.runs.back().first].beginsDepth <= tree[opening.first].depth) {
            key.runs.pop_back();
        }
        key.runs.emplace_back(opening.first, opening.end);
    });
}

const std::vector<content::Term>& ExpectationCache::substitutesOf(const model::ElementDeclaration& head) {
    const auto [entry, isNew] = byHead_.try_emplace(&head);
    if (isNew) {
        const content::Term term{.element = &head};
        entry->second = choicesFor({&term, 1});
    }
    return entry->second;
}

} // namespace xsd::validation
