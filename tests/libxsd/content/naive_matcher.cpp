#include "libxsd/content/naive_matcher.h"

#include <algorithm>

namespace xsd::test {

NaiveMatcher::NaiveMatcher(const model::Particle& particle) {
    final_ = addParticle(particle, addState());
}

std::size_t NaiveMatcher::addState() {
    edges_.emplace_back();
    return edges_.size() - 1;
}

void NaiveMatcher::link(std::size_t from, std::size_t to, const model::Particle* particle) {
    edges_[from].push_back({particle, to});
}

std::size_t NaiveMatcher::addParticle(const model::Particle& particle, std::size_t from) {
    const std::size_t end = addState();
    const bool isUnbounded = particle.maxOccurs == model::unbounded;
    const std::uint64_t copies = isUnbounded ? particle.minOccurs : particle.maxOccurs;
    for (std::uint64_t count = 0; count < copies; ++count) {
        if (count >= particle.minOccurs) {
            link(from, end);
        }
        from = addTerm(particle, from);
    }
    if (isUnbounded) {
        const std::size_t loop = addState();
        link(from, loop);
        link(addTerm(particle, loop), loop);
        from = loop;
    }
    link(from, end);
    return end;
}

std::size_t NaiveMatcher::addTerm(const model::Particle& particle, std::size_t from) {
    const std::size_t end = addState();
    const auto* group = particle.term->as<model::ModelGroup>();
    if (group == nullptr) {
        siblings_.insert(particle.term->name);
        link(from, end, &particle);
    } else if (group->compositor == model::Compositor::All) {
        std::map<Counts, std::size_t> known;
        link(from, addChecklist(*group, Counts(group->particles.size()), end, known));
    } else if (group->compositor == model::Compositor::Choice) {
        for (const model::Particle* branch : group->particles) {
            link(addParticle(*branch, from), end);
        }
    } else {
        for (const model::Particle* member : group->particles) {
            from = addParticle(*member, from);
        }
        link(from, end);
    }
    return end;
}

/// Returns the state for `counts`.
std::size_t NaiveMatcher::addChecklist(const model::ModelGroup& group, const Counts& counts, std::size_t end,
                                       std::map<Counts, std::size_t>& known) {
    if (known.contains(counts)) {
        return known[counts];
    }
    const std::size_t state = known[counts] = addState();
    bool isDone = true;
    for (std::size_t i = 0; i < counts.size(); ++i) {
        const model::Particle& member = *group.particles[i];
        isDone = isDone && counts[i] >= member.minOccurs;
        if (counts[i] < member.maxOccurs) {
            Counts next = counts;
            next[i] += member.maxOccurs != model::unbounded || counts[i] < member.minOccurs ? 1 : 0;
            const std::size_t target = addChecklist(group, next, end, known);
            link(addTerm(member, state), target);
        }
    }
    if (isDone) {
        link(state, end);
    }
    return state;
}

NaiveMatcher::States NaiveMatcher::close(States states) const {
    std::vector<std::size_t> pending(states.begin(), states.end());
    while (!pending.empty()) {
        const std::size_t state = pending.back();
        pending.pop_back();
        for (const Edge& edge : edges_[state]) {
            if (edge.particle == nullptr && states.insert(edge.target).second) {
                pending.push_back(edge.target);
            }
        }
    }
    return states;
}

std::set<const model::Particle*> NaiveMatcher::expected(const States& states) const {
    std::set<const model::Particle*> particles;
    for (const std::size_t state : states) {
        for (const Edge& edge : edges_[state]) {
            particles.insert(edge.particle);
        }
    }
    particles.erase(nullptr);
    return particles;
}

std::set<const model::Particle*> NaiveMatcher::matching(const States& states, const Name& name) const {
    std::set<const model::Particle*> particles = expected(states);
    std::erase_if(particles, [&](const model::Particle* particle) {
        const auto* wildcard = particle->term->as<model::Wildcard>();
        if (wildcard == nullptr) {
            return particle->term->name != &name;
        }
        return !wildcard->constraint.allowsName(name) ||
               (wildcard->constraint.disallowsSiblings && siblings_.contains(&name));
    });
    return particles;
}

NaiveMatcher::States NaiveMatcher::step(const States& states, const Name& name, bool followsAll) const {
    std::set<const model::Particle*> particles = matching(states, name);
    const auto isWildcard = [](const model::Particle* particle) { return particle->term->name == nullptr; };
    if (!followsAll && !std::all_of(particles.begin(), particles.end(), isWildcard)) {
        std::erase_if(particles, isWildcard);
    }
    States next;
    for (const std::size_t state : states) {
        for (const Edge& edge : edges_[state]) {
            if (particles.contains(edge.particle)) {
                next.insert(edge.target);
            }
        }
    }
    return close(next);
}

} // namespace xsd::test
