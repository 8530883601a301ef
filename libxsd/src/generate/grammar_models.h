#pragma once

#include "dialects/grammar.h"

#include <cstdint>
#include <vector>

/// Content models as a DTD can say them: with ?, * and + as the only bounds, and without ambiguity.
namespace xsd::generate {

bool isOptional(const dialects::GrammarParticle& particle);
bool isRepeated(const dialects::GrammarParticle& particle);

/// The number of names and groups in it.
std::size_t particleCount(const dialects::GrammarParticle& particle);

/// The term with bounds around those that it has, written out as copies. `most` may be model::unbounded.
dialects::GrammarParticle withBounds(dialects::GrammarParticle term, std::uint64_t least, std::uint64_t most);

/// A repeated choice of all the names in the particles.
dialects::GrammarParticle anyOrder(const std::vector<dialects::GrammarParticle>& particles);

/// Whether it plainly accepts its names in any order and number.
bool allowsAnyOrder(const dialects::GrammarParticle& model);

/// Whether an attribute that both have is an ID in only one.
bool disagreeOnIds(const dialects::GrammarElement& element, const dialects::GrammarElement& other);

/// Widens the content and the attributes of an element, so that it allows what the other does too.
void allowEither(dialects::GrammarElement& element, const dialects::GrammarElement& other);

/// Replaces each ambiguous model by one that accepts the same children or, with a warning, by one that accepts more.
void removeAmbiguities(dialects::Grammar& grammar, const dialects::Job& job);

} // namespace xsd::generate
