#pragma once

#include "dialects/grammar.h"

#include <optional>

namespace xsd::generate {

/// A model without ambiguity that accepts the same children, read off the minimal automaton by the method of
/// Brüggemann-Klein and Wood. Nothing if there is none, or if it or the automaton would be large.
std::optional<dialects::GrammarParticle> deterministicModel(const dialects::GrammarParticle& model);

} // namespace xsd::generate
