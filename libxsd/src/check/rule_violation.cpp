#include "check/rule_violation.h"

#include "model/describe.h"

namespace xsd::check {
namespace {

using Kind = content::ParticleNode::Kind;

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

Message describeRange(const RuleViolation& fault) {
    const OccurrenceRange own = fault.derived->range;
    if (fault.range.min != own.min || fault.range.max != own.max) {
        return message("%1 counts as %2 of the base occurring %3, but that must occur %4", inWords(*fault.derived),
                       inWords(*fault.base), inWords(fault.range), inWords(fault.base->range));
    }
    return message("%1 occurs %2, but %3 of the base must occur %4", inWords(*fault.derived), inWords(own),
                   inWords(*fault.base), inWords(fault.base->range));
}

} // namespace

Message describe(const RuleViolation& fault, Version version) {
    using Cause = RuleViolation::Cause;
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

} // namespace xsd::check
