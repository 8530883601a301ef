#pragma once

#include "content/word.h"

namespace xsd::content {

/// Two particles that can both match the same child.
struct Ambiguity {
    /// In schema order. For an element particle, `element` is the declaration that has the contested name.
    Term first;
    Term second;
    /// A child that both match.
    Letter letter;
};

/// The pairs of leaves that break Unique Particle Attribution, at most `most` of them. Exact for any bounds, and
/// takes no search. In XSD 1.1, an element particle and a wildcard may compete, and abstract substitutes count.
std::vector<Ambiguity> findAmbiguities(const ContentModel& model, Version version, std::size_t most = 100);

/// The shortest sequence whose last child both particles compete for. Nothing if it takes too long to find.
std::optional<Word> findWitness(const ContentModel& model, const Ambiguity& ambiguity);

} // namespace xsd::content
