#pragma once

#include "content/particle_tree.h"
#include "xsd/options.h"

#include <optional>

namespace xsd::check {

struct OccurrenceRange {
    std::uint64_t min = 1;
    std::uint64_t max = 1;

    /// Occurrence Range OK (range-ok)
    bool isWithin(OccurrenceRange base) const { return min >= base.min && max <= base.max; }
    bool isOnce() const { return min == 1 && max == 1; }
};

/// A particle as clause 2 of cos-particle-restrict sees it: pointless groups are gone, and the head of a substitution
/// group has become a choice.
struct ReducedParticle {
    content::ParticleNode::Kind kind = content::ParticleNode::Kind::Sequence;
    OccurrenceRange range;
    /// Effective Total Range (cos-seq-range, cos-choice-range)
    OccurrenceRange totalRange;
    /// Where it is written.
    const model::Particle* source = nullptr;
    const model::ElementDeclaration* element = nullptr;
    std::vector<ReducedParticle> particles;

    bool isEmptiable() const { return totalRange.min == 0; }
    const model::Wildcard* wildcard() const { return source->term->as<model::Wildcard>(); }
};

/// Nothing if the whole tree is pointless. XSD 1.1 keeps what XSD 1.0 drops although it changes the language: abstract
/// substitutes, and empty branches of a choice.
std::optional<ReducedParticle> reduce(const content::ParticleTree& tree, Version version);

} // namespace xsd::check
