#pragma once

#include "model/components.h"

#include <map>
#include <set>

namespace xsd::test {

/// The reference for the engine: a textbook automaton in which every bound is unrolled, and an `all` group has a state
/// for each combination of counts.
class NaiveMatcher {
public:
    using States = std::set<std::size_t>;

    explicit NaiveMatcher(const model::Particle& particle);

    std::size_t size() const { return edges_.size(); }
    States start() const { return close({0}); }
    bool isFinal(const States& states) const { return states.contains(final_); }
    /// The particles that the name can be attributed to.
    std::set<const model::Particle*> matching(const States& states, const Name& name) const;
    std::set<const model::Particle*> expected(const States& states) const;
    /// Element particles win over wildcards, unless `followsAll`. Empty if the name is refused.
    States step(const States& states, const Name& name, bool followsAll = false) const;

private:
    struct Edge {
        /// Null for an edge that reads nothing.
        const model::Particle* particle;
        std::size_t target;
    };
    using Counts = std::vector<std::uint64_t>;

    std::size_t addState();
    /// These return the state in which the added part ends.
    std::size_t addParticle(const model::Particle& particle, std::size_t from);
    std::size_t addTerm(const model::Particle& particle, std::size_t from);
    std::size_t addChecklist(const model::ModelGroup& group, const Counts& counts, std::size_t end,
                             std::map<Counts, std::size_t>& known);
    void link(std::size_t from, std::size_t to, const model::Particle* particle = nullptr);
    States close(States states) const;

    std::vector<std::vector<Edge>> edges_;
    std::set<const Name*> siblings_;
    std::size_t final_ = 0;
};

} // namespace xsd::test
