#pragma once

#include "content/word.h"
#include "support/reporter.h"

namespace xsd::check {

/// "'a'", or "an element of namespace 'urn:a'" for a name that only a wildcard matches.
Message describe(const content::Letter& letter);

/// "element 'a'" or "the wildcard".
Message describe(const content::Term& term);

/// "(a ×5000, b)". A long sequence loses its middle.
Message describe(const content::Word& word);

/// Where the particle, or the wildcard of open content, is written.
Place placeOf(const content::Term& term);

/// A child that the letter stands for.
Replay::Run runOf(const content::Letter& letter);

/// Gives the diagnostic the word as its witness, unless it is too long to list. The fault shows in the content of
/// `owner`, or in that of its base.
void addWitness(Report& report, const content::Word& word, const model::Component& owner, bool failsInBase);

} // namespace xsd::check
