#pragma once

#include "content/alphabet.h"
#include "xsd/options.h"

#include <memory>

namespace xsd::content {

class Table;

/// Matches sequences of child elements against a particle and its open content. Safe to use from several threads.
///
/// An element particle beats a wildcard, and both beat open content. In an ambiguous model every reading is
/// followed, and the first particle in schema order is the one reported.
class ContentModel {
public:
    /// A type without a particle accepts only the empty sequence.
    explicit ContentModel(const model::ComplexType& type, const Limits& limits = {});
    explicit ContentModel(const model::Particle& particle, const Limits& limits = {});
    ContentModel(const ContentModel&) = delete;
    ContentModel& operator=(const ContentModel&) = delete;
    ~ContentModel();

    /// The model passed Limits::automatonSize, and is treated as having no particle.
    bool isTooLarge() const { return tree_.isTooLarge(); }

    State start() const {
        State state;
        state.row_ = startRow_;
        return state;
    }

    /// Like `state = start()`, for the hot path.
    void restart(State& state) const {
        state.row_ = startRow_;
        state.own_.clear();
    }

    /// Moves `state` past one child. `name` is null if the schema never mentions it. The result lives as long as the
    /// model. It is null if the child is refused, and then `state` is left as it was.
    const Term* step(State& state, const Name* name, std::string_view namespaceUri) const {
        const Symbol symbol = alphabet_.find(name);
        if (symbol != noSymbol && state.row_ != nullptr) [[likely]] {
            if (const Edge* edge = state.row_->edges[symbol].load(std::memory_order_acquire)) [[likely]] {
                state.row_ = edge->target;
                return edge->term;
            }
        }
        return step(state, symbol != noSymbol ? symbol : alphabet_.classify(name, namespaceUri));
    }
    const Term* step(State& state, Symbol symbol) const;
    /// Moves past a child that matches `term`, whatever its name. False if the term is not among expected(state).
    bool stepOver(State& state, const Term& term) const;

    /// Whether the children may end here.
    bool isFinal(const State& state) const { return state.row_ != nullptr ? state.row_->isFinal : isFinal(state.own_); }

    /// The particles that could match the next child, in schema order, then open content. Substitutes are not listed.
    std::vector<Term> expected(const State& state) const;

    /// The state with these configurations, which must be sorted and fit this model.
    static State stateOf(Configurations configurations);

    const ParticleTree& tree() const { return tree_; }
    const Alphabet& alphabet() const { return alphabet_; }
    const std::optional<model::OpenContent>& openContent() const { return openContent_; }

private:
    ContentModel(const model::Particle* particle, std::optional<model::OpenContent> openContent, const Limits& limits);

    bool isFinal(const Configurations& configurations) const;
    const Term* advance(Configurations& configurations, Symbol symbol) const;
    bool admitsOpenContent(const Configurations& configurations) const;
    void enterOpenContent(Configurations& configurations) const;

    ParticleTree tree_;
    std::optional<model::OpenContent> openContent_;
    Term openTerm_;
    Alphabet alphabet_;
    std::unique_ptr<Table> table_;
    const Row* startRow_ = nullptr;
};

} // namespace xsd::content
