#include "check/particle_restriction.h"

#include "check/element_subsumption.h"
#include "check/reduced_particle.h"
#include "check/rule_violation.h"
#include "model/dialect_rules.h"
#include "support/message.h"

#include <algorithm>

namespace xsd::check {
namespace {

using Kind = content::ParticleNode::Kind;
using Particles = std::span<const ReducedParticle>;

using Cause = RuleViolation::Cause;
using MaybeViolation = std::optional<RuleViolation>;

bool isGroup(const ReducedParticle& particle) {
    return particle.kind != Kind::Element && particle.kind != Kind::Wildcard;
}

bool mentions(const ReducedParticle& particle, const Name* name) {
    if (particle.kind == Kind::Wildcard) {
        return particle.wildcard()->constraint.allowsName(*name);
    }
    return particle.kind == Kind::Element
               ? particle.element->name == name
               : std::any_of(particle.particles.begin(), particle.particles.end(),
                             [name](const ReducedParticle& member) { return mentions(member, name); });
}

/// Whether the author may have meant `derived` to restrict `base`, judging by its first element or wildcard.
bool resembles(const ReducedParticle& derived, const ReducedParticle& base) {
    if (derived.kind == Kind::Element) {
        return mentions(base, derived.element->name);
    }
    if (derived.kind == Kind::Wildcard) {
        return base.kind == Kind::Wildcard;
    }
    return !derived.particles.empty() && resembles(derived.particles.front(), base);
}

/// Where an order-preserving mapping goes on after `index`. The members of a substitution group have no order, so it
/// may go back to the first of those.
std::size_t resumeAfter(Particles particles, std::size_t index) {
    const auto* head = particles[index].source->term->as<model::ElementDeclaration>();
    if (head == nullptr || head->substitutes.empty()) {
        return index + 1;
    }
    while (index > 0 && particles[index - 1].source == particles[index].source) {
        --index;
    }
    return index;
}

/// Thrown on a stop request, to leave the recursion over pairs of particles at once.
struct SearchCancelled {};

class ParticleRules {
public:
    ParticleRules(const model::Schema& schema, Version version, const std::stop_token& stop, bool explains)
        : schema_(schema), version_(version), stop_(stop), explains_(explains) {}

    // cos-particle-restrict
    MaybeViolation check(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (derived.element != nullptr && derived.element == base.element && derived.kind == base.kind) {
            return checkRange("rcase-NameAndTypeOK.2", derived, derived.range, base);
        }
        if (base.kind == Kind::Wildcard) {
            return checkAgainstWildcard(derived, base, base.range);
        }
        if (derived.kind == Kind::Element) {
            return isGroup(base) ? recurseAsIfGroup(derived, base) : nameAndTypeOk(derived, base);
        }
        if (derived.kind == base.kind) {
            return recurseByKind(derived, derived.range, derived.particles, base);
        }
        if (derived.kind == Kind::Sequence && base.kind == Kind::All) {
            return recurseUnordered(derived, base);
        }
        if (derived.kind == Kind::Sequence && base.kind == Kind::Choice) {
            return mapAndSum(derived, base);
        }
        return RuleViolation{"cos-particle-restrict.2", Cause::Kinds, &derived, &base};
    }

private:
    static MaybeViolation checkRange(const char* code, const ReducedParticle& derived, OccurrenceRange range,
                                     const ReducedParticle& base) {
        return range.isWithin(base.range) ? MaybeViolation()
                                          : RuleViolation{code, Cause::Range, &derived, &base, range};
    }

    // rcase-NameAndTypeOK
    MaybeViolation nameAndTypeOk(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (derived.element->name != base.element->name) {
            return RuleViolation{"rcase-NameAndTypeOK.1", Cause::NoCounterpart, &derived, &base};
        }
        if (const auto loosening = findLoosening(schema_, *derived.element, *base.element, version_)) {
            return RuleViolation{"rcase-NameAndTypeOK.3", Cause::Declaration, &derived, &base, {}, *loosening};
        }
        return checkRange("rcase-NameAndTypeOK.2", derived, derived.range, base);
    }

    MaybeViolation checkAgainstWildcard(const ReducedParticle& derived, const ReducedParticle& base,
                                        OccurrenceRange allowed) const {
        const bool isElement = derived.kind == Kind::Element;
        const MaybeViolation fault = checkNamespaces(derived, base);
        if (fault || derived.totalRange.isWithin(allowed)) {
            return fault;
        }
        const char* leafCode = isElement ? "rcase-NSCompat.2" : "rcase-NSSubset.1";
        return RuleViolation{isGroup(derived) ? "rcase-NSRecurseCheckCardinality.2" : leafCode, Cause::Range, &derived,
                             &base, derived.totalRange};
    }

    /// The rules for restricting a wildcard, without their clauses on occurrence ranges.
    MaybeViolation checkNamespaces(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (isGroup(derived)) {
            return nsRecurseCheckCardinality(derived, base);
        }
        return derived.kind == Kind::Element ? nsCompat(derived, base) : nsSubset(derived, base);
    }

    // rcase-NSCompat
    static MaybeViolation nsCompat(const ReducedParticle& derived, const ReducedParticle& base) {
        if (!base.wildcard()->constraint.allowsName(*derived.element->name)) {
            return RuleViolation{"rcase-NSCompat.1", Cause::Namespace, &derived, &base};
        }
        return std::nullopt;
    }

    // rcase-NSSubset
    static MaybeViolation nsSubset(const ReducedParticle& derived, const ReducedParticle& base) {
        if (!derived.wildcard()->constraint.isSubsetOf(base.wildcard()->constraint)) {
            return RuleViolation{"rcase-NSSubset.2", Cause::Namespace, &derived, &base};
        }
        const bool isOfAnyType = base.wildcard()->document == nullptr;
        const bool mayWeaken = isOfAnyType || model::isOfApril2000(*derived.wildcard());
        if (derived.wildcard()->processContents < base.wildcard()->processContents && !mayWeaken) {
            return RuleViolation{"rcase-NSSubset.3", Cause::ProcessContents, &derived, &base};
        }
        return std::nullopt;
    }

    // rcase-NSRecurseCheckCardinality
    MaybeViolation nsRecurseCheckCardinality(const ReducedParticle& derived, const ReducedParticle& base) const {
        for (const ReducedParticle& member : derived.particles) {
            // Only the group as a whole is held to the wildcard's bounds.
            if (const MaybeViolation fault = checkAgainstWildcard(member, base, {0, model::unbounded})) {
                return fault;
            }
        }
        return std::nullopt;
    }

    // rcase-RecurseAsIfGroup
    MaybeViolation recurseAsIfGroup(const ReducedParticle& derived, const ReducedParticle& base) const {
        return recurseByKind(derived, {}, {&derived, 1}, base);
    }

    MaybeViolation recurseByKind(const ReducedParticle& derived, OccurrenceRange range, Particles members,
                                 const ReducedParticle& base) const {
        const bool isChoice = base.kind == Kind::Choice;
        if (const MaybeViolation fault =
                checkRange(isChoice ? "rcase-RecurseLax.1" : "rcase-Recurse.1", derived, range, base)) {
            return fault;
        }
        return isChoice ? recurseLax(members, base) : recurse(derived, members, base);
    }

    // rcase-Recurse
    MaybeViolation recurse(const ReducedParticle& derived, Particles members, const ReducedParticle& base) const {
        const Particles targets = base.particles;
        // Each place in the base up to which the members so far can be mapped, in rising order.
        std::vector<std::size_t> reached{0};
        std::vector<std::size_t> next;
        for (const ReducedParticle& member : members) {
            std::size_t index = 0;
            for (const std::size_t start : reached) {
                bool mayPass = start >= index;
                for (index = std::max(index, start); mayPass && index < targets.size(); ++index) {
                    if (restricts(member, targets[index])) {
                        next.push_back(index + 1);
                    }
                    mayPass = targets[index].isEmptiable();
                }
            }
            if (next.empty()) {
                return explainUnmapped("rcase-Recurse.2", derived, member, base, reached.front());
            }
            reached.swap(next);
            next.clear();
        }
        return findOmission("rcase-Recurse.2.2", derived, targets.subspan(reached.back()));
    }

    // rcase-RecurseLax
    MaybeViolation recurseLax(Particles members, const ReducedParticle& base) const {
        const Particles targets = base.particles;
        std::size_t start = 0;
        std::size_t furthest = 0;
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (i > 0 && members[i].source != members[i - 1].source) {
                start = resumeAfter(targets, furthest);
            }
            const std::size_t index = findTarget(members[i], targets, start);
            if (index == targets.size()) {
                return explainUnmapped("rcase-RecurseLax.2", members[i], members[i], base, start);
            }
            furthest = std::max(furthest, index);
        }
        return std::nullopt;
    }

    // rcase-RecurseUnordered
    MaybeViolation recurseUnordered(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (const MaybeViolation fault = checkRange("rcase-RecurseUnordered.1", derived, derived.range, base)) {
            return fault;
        }
        const Particles targets = base.particles;
        std::vector<bool> isMapped(targets.size());
        for (const ReducedParticle& member : derived.particles) {
            const std::size_t index = findTarget(member, targets, 0);
            if (index == targets.size()) {
                return explainUnmapped("rcase-RecurseUnordered.2", derived, member, base, 0);
            }
            if (isMapped[index]) {
                return RuleViolation{"rcase-RecurseUnordered.2.1", Cause::NoCounterpart, &member, &targets[index]};
            }
            isMapped[index] = true;
        }
        for (std::size_t index = 0; index < targets.size(); ++index) {
            if (!isMapped[index] && !targets[index].isEmptiable()) {
                return RuleViolation{"rcase-RecurseUnordered.2.3", Cause::Omission, &derived, &targets[index]};
            }
        }
        return std::nullopt;
    }

    // rcase-MapAndSum
    MaybeViolation mapAndSum(const ReducedParticle& derived, const ReducedParticle& base) const {
        for (const ReducedParticle& member : derived.particles) {
            if (findTarget(member, base.particles, 0) == base.particles.size()) {
                return explainUnmapped("rcase-MapAndSum.1", derived, member, base, 0);
            }
        }
        const std::size_t length = derived.particles.size();
        const OccurrenceRange range{content::boundedProduct(derived.range.min, length),
                                    content::boundedProduct(derived.range.max, length)};
        return checkRange("rcase-MapAndSum.2", derived, range, base);
    }

    bool restricts(const ReducedParticle& derived, const ReducedParticle& base) const {
        // Nearly all pairs are two elements of different names.
        if (derived.kind == Kind::Element && base.kind == Kind::Element &&
            derived.element->name != base.element->name) {
            return false;
        }
        if (stop_.stop_requested()) {
            throw SearchCancelled();
        }
        return !ParticleRules(schema_, version_, stop_, false).check(derived, base);
    }

    std::size_t findTarget(const ReducedParticle& member, Particles targets, std::size_t start) const {
        while (start < targets.size() && !restricts(member, targets[start])) {
            ++start;
        }
        return start;
    }

    static MaybeViolation findOmission(const char* code, const ReducedParticle& derived, Particles unmapped) {
        const auto required = std::find_if(unmapped.begin(), unmapped.end(),
                                           [](const ReducedParticle& particle) { return !particle.isEmptiable(); });
        return required == unmapped.end() ? MaybeViolation()
                                          : RuleViolation{code, Cause::Omission, &derived, &*required};
    }

    /// Says what is wrong with the particle that `member` was probably meant for, if there is one.
    RuleViolation explainUnmapped(const char* code, const ReducedParticle& derived, const ReducedParticle& member,
                                  const ReducedParticle& base, std::size_t start) const {
        const Particles targets = base.particles;
        for (std::size_t index = start; explains_ && index < targets.size(); ++index) {
            if (!resembles(member, targets[index])) {
                continue;
            }
            if (const MaybeViolation fault = check(member, targets[index])) {
                return *fault;
            }
            if (const MaybeViolation fault = findOmission(code, derived, targets.subspan(start, index - start))) {
                return *fault;
            }
        }
        for (std::size_t index = 0; explains_ && index < start; ++index) {
            if (restricts(member, targets[index])) {
                return {code, Cause::OutOfOrder, &member, &targets[index]};
            }
        }
        return {code, Cause::NoCounterpart, &member, &base};
    }

    const model::Schema& schema_;
    Version version_;
    const std::stop_token& stop_;
    /// Whether the fault will be shown, and is worth a second look at the particles.
    bool explains_;
};

} // namespace

std::optional<ParticleFault> findParticleFault(const model::Schema& schema, const content::ParticleTree& derived,
                                               const content::ParticleTree& base, Version version,
                                               const std::stop_token& stop) {
    const std::optional<ReducedParticle> reducedDerived = reduce(derived, version);
    const std::optional<ReducedParticle> reducedBase = reduce(base, version);
    if (!reducedDerived && (!reducedBase || reducedBase->isEmptiable())) {
        return std::nullopt;
    }
    if (!reducedDerived) {
        return ParticleFault{"cos-particle-restrict.2", message("it has no elements, but the base requires some"),
                             nullptr, reducedBase->source};
    }
    if (!reducedBase) {
        return ParticleFault{"cos-particle-restrict.2", message("it has elements, but the base allows none"),
                             reducedDerived->source, nullptr};
    }
    MaybeViolation fault;
    try {
        fault = ParticleRules(schema, version, stop, true).check(*reducedDerived, *reducedBase);
    } catch (const SearchCancelled&) {
        return std::nullopt;
    }
    if (!fault) {
        return std::nullopt;
    }
    return ParticleFault{fault->code, describe(*fault, version), fault->derived->source, fault->base->source};
}

} // namespace xsd::check
