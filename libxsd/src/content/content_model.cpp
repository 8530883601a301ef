#include "content/content_model.h"

#include "content/moves.h"
#include "content/table.h"
#include "support/assertion.h"

#include <algorithm>

namespace xsd::content {
namespace {

/// The terms whose leaves lie within the opening. `terms` are in schema order.
std::span<const Term> termsWithin(std::span<const Term> terms, const Opening& opening) {
    const auto first =
        std::partition_point(terms.begin(), terms.end(), [&](const Term& term) { return term.node < opening.first; });
    const auto end = std::find_if(first, terms.end(), [&](const Term& term) { return term.node >= opening.end; });
    return {first, end};
}

/// Calls `visit` with each configuration, opening and term by which one of `terms` can match the next child.
template <class Visit>
void forEachMove(const ParticleTree& tree, const Configurations& configurations, std::span<const Term> terms,
                 Visit visit) {
    for (const Configuration& configuration : configurations) {
        forEachOpening(tree, configuration, [&](const Opening& opening) {
            for (const Term& term : termsWithin(terms, opening)) {
                if (isOpen(tree, configuration, opening, term.node)) {
                    visit(configuration, opening, term);
                }
            }
        });
    }
}

/// Of two terms that match the same child, whether to report `a` rather than `b`.
bool isPreferred(const Term& a, const Term& b) {
    if (a.element != nullptr && a.element->abstract != b.element->abstract) {
        return b.element->abstract;
    }
    return a.node < b.node;
}

/// Takes every move by those of `terms` that `matches` accepts. Returns null, and changes nothing, if there is none.
template <class Matches>
const Term* takeMoves(const ParticleTree& tree, Configurations& configurations, std::span<const Term> terms,
                      Matches matches) {
    if (terms.empty()) {
        return nullptr;
    }
    const Term* best = nullptr;
    Opening lastOpening;
    std::size_t moveCount = 0;
    forEachMove(tree, configurations, terms, [&](const Configuration&, const Opening& opening, const Term& term) {
        if (matches(term)) {
            best = best == nullptr || isPreferred(term, *best) ? &term : best;
            lastOpening = opening;
            ++moveCount;
        }
    });
    if (moveCount == 1 && configurations.size() == 1) {
        // The usual case, which allocates nothing.
        takeMove(tree, configurations.front(), lastOpening, best->node);
    } else if (moveCount > 0) {
        Configurations next;
        next.reserve(moveCount);
        forEachMove(tree, configurations, terms, [&](const Configuration& from, const Opening& way, const Term& term) {
            if (matches(term)) {
                takeMove(tree, next.emplace_back(from), way, term.node);
            }
        });
        simplify(next);
        configurations = std::move(next);
    }
    return best;
}

void ignoreOpening(const Opening&) {}

bool always(const Term&) {
    return true;
}

} // namespace

ContentModel::ContentModel(const model::ComplexType& type, const Limits& limits)
    : ContentModel(type.particle, type.openContent, limits) {}

ContentModel::ContentModel(const model::Particle& particle, const Limits& limits)
    : ContentModel(&particle, std::nullopt, limits) {}

ContentModel::ContentModel(const model::Particle* particle, std::optional<model::OpenContent> openContent,
                           const Limits& limits)
    : tree_(particle, limits.automatonSize),
      openContent_(openContent),
      openTerm_{.wildcard = openContent ? openContent->wildcard : nullptr},
      alphabet_(tree_, openTerm_.wildcard),
      table_(std::make_unique<Table>(tree_, alphabet_.size())) {
    const Configurations initial(1);
    startRow_ = table_->rowOf(initial, isFinal(initial));
}

ContentModel::~ContentModel() = default;

const Term* ContentModel::step(State& state, Symbol symbol) const {
    if (symbol == noSymbol) {
        return nullptr;
    }
    const Row* from = state.row_;
    if (from != nullptr) {
        if (const Edge* edge = from->edges[symbol].load(std::memory_order_acquire)) {
            state.row_ = edge->target;
            return edge->term;
        }
        state.own_ = from->configurations;
    }
    const Term* term = advance(state.own_, symbol);
    if (term != nullptr) {
        state.row_ = table_->wants(state.own_) ? table_->rowOf(state.own_, isFinal(state.own_)) : nullptr;
    }
    if (state.row_ != nullptr) {
        state.own_.clear();
        if (from != nullptr && term != nullptr) {
            table_->link(*from, symbol, {state.row_, term});
        }
    }
    return term;
}

const Term* ContentModel::advance(Configurations& configurations, Symbol symbol) const {
    if (const Term* term = takeMoves(tree_, configurations, alphabet_.elementTerms(symbol), always)) {
        return term;
    }
    const auto allowsSymbol = [&](const Term& term) { return alphabet_.allows(*term.wildcard, symbol); };
    if (const Term* term = takeMoves(tree_, configurations, alphabet_.wildcardTerms(), allowsSymbol)) {
        return term;
    }
    if (!admitsOpenContent(configurations) || !allowsSymbol(openTerm_)) {
        return nullptr;
    }
    enterOpenContent(configurations);
    return &openTerm_;
}

bool ContentModel::stepOver(State& state, const Term& term) const {
    Configurations configurations = state.configurations();
    if (term.node == noNode) {
        if (!admitsOpenContent(configurations)) {
            return false;
        }
        enterOpenContent(configurations);
    } else if (takeMoves(tree_, configurations, {&term, 1}, always) == nullptr) {
        return false;
    }
    state = stateOf(std::move(configurations));
    return true;
}

bool ContentModel::admitsOpenContent(const Configurations& configurations) const {
    return openContent_ && (openContent_->mode == model::OpenContent::Mode::Interleave || isFinal(configurations));
}

void ContentModel::enterOpenContent(Configurations& configurations) const {
    if (openContent_->mode == model::OpenContent::Mode::Suffix) {
        configurations = {Configuration{Configuration::inSuffix, {}}};
    }
}

bool ContentModel::isFinal(const Configurations& configurations) const {
    return std::any_of(configurations.begin(), configurations.end(), [this](const Configuration& configuration) {
        return forEachOpening(tree_, configuration, ignoreOpening);
    });
}

std::vector<Term> ContentModel::expected(const State& state) const {
    std::vector<NodeId> leaves;
    for (const Configuration& configuration : state.configurations()) {
        forEachOpening(tree_, configuration,
                       [&](const Opening& opening) { collectOpenLeaves(tree_, configuration, opening, leaves); });
    }
    std::sort(leaves.begin(), leaves.end());
    leaves.erase(std::unique(leaves.begin(), leaves.end()), leaves.end());

    std::vector<Term> terms;
    terms.reserve(leaves.size() + 1);
    for (const NodeId leaf : leaves) {
        terms.push_back(tree_.termOf(leaf));
    }
    if (admitsOpenContent(state.configurations())) {
        terms.push_back(openTerm_);
    }
    return terms;
}

State ContentModel::stateOf(Configurations configurations) {
    XSD_CHECK(!configurations.empty());
    State state;
    state.own_ = std::move(configurations);
    return state;
}

} // namespace xsd::content
