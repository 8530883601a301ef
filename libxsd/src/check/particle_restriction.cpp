#include "check/particle_restriction.h"

#include "check/element_subsumption.h"
#include "check/reduced_particle.h"
#include "model/describe.h"
#include "support/message.h"

#include <algorithm>

namespace xsd::check {
namespace {

using Kind = content::Node::Kind;
using Particles = std::span<const ReducedParticle>;

/// Kept without words, because most are met while trying pairs that were never meant to go together.
struct Fault {
    enum class Cause : std::uint8_t {
        NoCounterpart,
        OutOfOrder,
        Kinds,
        Namespace,
        Omission,
        Range,
        ProcessContents,
        Declaration,
    };

    const char* code = nullptr;
    Cause cause = Cause::NoCounterpart;
    const ReducedParticle* derived = nullptr;
    const ReducedParticle* base = nullptr;
    /// For Cause::Range, the range that was compared with the base's.
    OccurrenceRange range;
    /// For Cause::Declaration.
    Loosening loosening = Loosening::Type;
};
using Cause = Fault::Cause;
using Outcome = std::optional<Fault>;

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
    Outcome check(const ReducedParticle& derived, const ReducedParticle& base) const {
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
        return Fault{"cos-particle-restrict.2", Cause::Kinds, &derived, &base};
    }

private:
    static Outcome checkRange(const char* code, const ReducedParticle& derived, OccurrenceRange range,
                              const ReducedParticle& base) {
        return range.isWithin(base.range) ? Outcome() : Fault{code, Cause::Range, &derived, &base, range};
    }

    // rcase-NameAndTypeOK
    Outcome nameAndTypeOk(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (derived.element->name != base.element->name) {
            return Fault{"rcase-NameAndTypeOK.1", Cause::NoCounterpart, &derived, &base};
        }
        if (const auto loosening = findLoosening(schema_, *derived.element, *base.element, version_)) {
            return Fault{"rcase-NameAndTypeOK.3", Cause::Declaration, &derived, &base, {}, *loosening};
        }
        return checkRange("rcase-NameAndTypeOK.2", derived, derived.range, base);
    }

    Outcome checkAgainstWildcard(const ReducedParticle& derived, const ReducedParticle& base,
                                 OccurrenceRange allowed) const {
        const bool isElement = derived.kind == Kind::Element;
        const Outcome fault = isGroup(derived) ? nsRecurseCheckCardinality(derived, base)
                              : isElement      ? nsCompat(derived, base)
                                               : nsSubset(derived, base);
        if (fault || derived.totalRange.isWithin(allowed)) {
            return fault;
        }
        const char* leafCode = isElement ? "rcase-NSCompat.2" : "rcase-NSSubset.1";
        return Fault{isGroup(derived) ? "rcase-NSRecurseCheckCardinality.2" : leafCode, Cause::Range, &derived, &base,
                     derived.totalRange};
    }

    // rcase-NSCompat
    static Outcome nsCompat(const ReducedParticle& derived, const ReducedParticle& base) {
        if (!base.wildcard()->constraint.allowsName(*derived.element->name)) {
            return Fault{"rcase-NSCompat.1", Cause::Namespace, &derived, &base};
        }
        return std::nullopt;
    }

    // rcase-NSSubset
    static Outcome nsSubset(const ReducedParticle& derived, const ReducedParticle& base) {
        if (!derived.wildcard()->constraint.isSubsetOf(base.wildcard()->constraint)) {
            return Fault{"rcase-NSSubset.2", Cause::Namespace, &derived, &base};
        }
        const bool isOfAnyType = base.wildcard()->document == nullptr;
        if (derived.wildcard()->processContents < base.wildcard()->processContents && !isOfAnyType) {
            return Fault{"rcase-NSSubset.3", Cause::ProcessContents, &derived, &base};
        }
        return std::nullopt;
    }

    // rcase-NSRecurseCheckCardinality
    Outcome nsRecurseCheckCardinality(const ReducedParticle& derived, const ReducedParticle& base) const {
        for (const ReducedParticle& member : derived.particles) {
            // Only the group as a whole is held to the wildcard's bounds.
            if (const Outcome fault = checkAgainstWildcard(member, base, {0, model::unbounded})) {
                return fault;
            }
        }
        return std::nullopt;
    }

    // rcase-RecurseAsIfGroup
    Outcome recurseAsIfGroup(const ReducedParticle& derived, const ReducedParticle& base) const {
        return recurseByKind(derived, {}, {&derived, 1}, base);
    }

    Outcome recurseByKind(const ReducedParticle& derived, OccurrenceRange range, Particles members,
                          const ReducedParticle& base) const {
        const bool isChoice = base.kind == Kind::Choice;
        if (const Outcome fault =
                checkRange(isChoice ? "rcase-RecurseLax.1" : "rcase-Recurse.1", derived, range, base)) {
            return fault;
        }
        return isChoice ? recurseLax(members, base) : recurse(derived, members, base);
    }

    // rcase-Recurse
    Outcome recurse(const ReducedParticle& derived, Particles members, const ReducedParticle& base) const {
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
    Outcome recurseLax(Particles members, const ReducedParticle& base) const {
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
    Outcome recurseUnordered(const ReducedParticle& derived, const ReducedParticle& base) const {
        if (const Outcome fault = checkRange("rcase-RecurseUnordered.1", derived, derived.range, base)) {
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
                return Fault{"rcase-RecurseUnordered.2.1", Cause::NoCounterpart, &member, &targets[index]};
            }
            isMapped[index] = true;
        }
        for (std::size_t index = 0; index < targets.size(); ++index) {
            if (!isMapped[index] && !targets[index].isEmptiable()) {
                return Fault{"rcase-RecurseUnordered.2.3", Cause::Omission, &derived, &targets[index]};
            }
        }
        return std::nullopt;
    }

    // rcase-MapAndSum
    Outcome mapAndSum(const ReducedParticle& derived, const ReducedParticle& base) const {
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

    static Outcome findOmission(const char* code, const ReducedParticle& derived, Particles unmapped) {
        const auto required = std::find_if(unmapped.begin(), unmapped.end(),
                                           [](const ReducedParticle& particle) { return !particle.isEmptiable(); });
        return required == unmapped.end() ? Outcome() : Fault{code, Cause::Omission, &derived, &*required};
    }

    /// Says what is wrong with the particle that `member` was probably meant for, if there is one.
    Fault explainUnmapped(const char* code, const ReducedParticle& derived, const ReducedParticle& member,
                          const ReducedParticle& base, std::size_t start) const {
        const Particles targets = base.particles;
        for (std::size_t index = start; explains_ && index < targets.size(); ++index) {
            if (!resembles(member, targets[index])) {
                continue;
            }
            if (const Outcome fault = check(member, targets[index])) {
                return *fault;
            }
            if (const Outcome fault = findOmission(code, derived, targets.subspan(start, index - start))) {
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

Message inWords(const ReducedParticle& particle) {
    if (particle.element != nullptr) {
        const Message name = quote(particle.element->name->local);
        return particle.kind == Kind::Element ? message("element %1", name)
                                              : message("the substitution group of %1", name);
    }
    if (particle.kind == Kind::Wildcard) {
        return message("the wildcard");
    }
    if (particle.kind == Kind::Sequence) {
        return message("the sequence");
    }
    return particle.kind == Kind::Choice ? message("the choice") : message("the 'all' group");
}

Message inWords(OccurrenceRange range) {
    if (range.isOnce()) {
        return message("exactly once");
    }
    if (range.max == model::unbounded) {
        return message("%1 or more times", range.min);
    }
    return range.min == range.max ? message("exactly %1 times", range.min)
                                  : message("%1 to %2 times", range.min, range.max);
}

Message describeRange(const Fault& fault) {
    const OccurrenceRange own = fault.derived->range;
    if (fault.range.min != own.min || fault.range.max != own.max) {
        return message("%1 counts as %2 of the base occurring %3, but that must occur %4", inWords(*fault.derived),
                       inWords(*fault.base), inWords(fault.range), inWords(fault.base->range));
    }
    return message("%1 occurs %2, but %3 of the base must occur %4", inWords(*fault.derived), inWords(own),
                   inWords(*fault.base), inWords(fault.base->range));
}

Message inWords(const Fault& fault, Version version) {
    const ReducedParticle& derived = *fault.derived;
    const ReducedParticle& base = *fault.base;
    switch (fault.cause) {
    case Cause::OutOfOrder:
        return message("%1 does not keep its place in the order of the base", inWords(derived));
    case Cause::Kinds:
        return message("%1 cannot stand for %2 of the base", inWords(derived), inWords(base));
    case Cause::Namespace:
        return message("%1 is not within the wildcard of the base, which allows %2", inWords(derived),
                       model::describe(base.wildcard()->constraint));
    case Cause::Omission:
        return message("%1 of the base is required, but is left out or comes too late", inWords(base));
    case Cause::Range:
        return describeRange(fault);
    case Cause::ProcessContents:
        return describeWeakening(*derived.wildcard(), *base.wildcard());
    case Cause::Declaration:
        return describe(fault.loosening, *derived.element, *base.element, version);
    case Cause::NoCounterpart:
        break;
    }
    return message("%1 has no counterpart in the base", inWords(derived));
}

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
    Outcome fault;
    try {
        fault = ParticleRules(schema, version, stop, true).check(*reducedDerived, *reducedBase);
    } catch (const SearchCancelled&) {
        return std::nullopt;
    }
    if (!fault) {
        return std::nullopt;
    }
    return ParticleFault{fault->code, inWords(*fault, version), fault->derived->source, fault->base->source};
}

} // namespace xsd::check
