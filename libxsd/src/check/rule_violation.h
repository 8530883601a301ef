#pragma once

#include "check/element_subsumption.h"
#include "check/reduced_particle.h"
#include "support/message.h"

#include <cstdint>

namespace xsd::check {

/// A broken particle rule, as data. It has no message, because most are met while pairs are tried, and never shown.
struct RuleViolation {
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

/// A clause that says what is wrong, such as "element 'a' has no counterpart in the base".
Message describe(const RuleViolation& fault, Version version);

} // namespace xsd::check
