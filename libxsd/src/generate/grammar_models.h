#pragma once

#include "dialects/grammar.h"

#include <cstdint>
#include <vector>

/// Content models as a DTD can say them: with ?, * and + as the only bounds, and without ambiguity.
namespace xsd::generate {

/// The number of names and groups in it.
std::size_t particleCount(const dialects::GrammarParticle& particle);

/// The term with bounds around those that it has, written out as copies. `most` may be model::unbounded.
dialects::GrammarParticle withBounds(dialects::GrammarParticle term, std::uint64_t least, std::uint64_t most);

/// A repeated choice of all the names in the particles.
dialects::GrammarParticle anyOrder(const std::vector<dialects::GrammarParticle>& particles);

/// Whether it plainly accepts its names in any order and number.
bool allowsAnyOrder(const dialects::GrammarParticle& model);

/// Replaces each ambiguous model by one that accepts the same children or, with a warning, by one that accepts more.
void removeAmbiguities(dialects::Grammar& grammar, const dialects::Job& job);

} // namespace xsd::generate
