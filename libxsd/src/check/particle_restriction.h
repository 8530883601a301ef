#pragma once

#include "content/particle_tree.h"
#include "model/schema.h"
#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <optional>
#include <stop_token>

namespace xsd::check {

struct ParticleFault {
    /// The rule's name, such as "rcase-Recurse.2".
    std::string_view code;
    /// A clause that says what is wrong, such as "element 'a' has no counterpart in the base".
    Message reason;
    /// Either may be null.
    const model::Particle* derived = nullptr;
    const model::Particle* base = nullptr;
};

/// Particle Valid (Restriction), the rules of XSD 1.0 (cos-particle-restrict). With Version::Xsd11 they are tightened
/// so that, where the base has no wildcards, passing them proves a restriction valid in that version too.
/// A stop request ends the search, and then no fault is given.
std::optional<ParticleFault> findParticleFault(const model::Schema& schema, const content::ParticleTree& derived,
                                               const content::ParticleTree& base, Version version,
                                               const std::stop_token& stop);

} // namespace xsd::check
