#pragma once

#include "content/word.h"

#include <functional>

namespace xsd::content {

/// A sequence of children that one model accepts, and that another refuses or treats in a way that it should not.
struct Counterexample {
    enum class Kind : std::uint8_t {
        /// The outer model refuses the child `letter`.
        Refused,
        /// The outer model wants more children; `outer` is the first of them, if it has a particle.
        Incomplete,
        /// Both accept `letter`, but the two terms do not agree.
        Disagreement,
    };

    Kind kind = Kind::Refused;
    /// A whole sequence that the inner model accepts. Nothing if it is too long to write down.
    std::optional<Word> word;
    Letter letter;
    /// What `letter` matches in each model, where it does.
    Term inner;
    Term outer;
};

struct Inclusion {
    /// The shortest one, unless bounds or `all` groups are large.
    std::optional<Counterexample> counterexample;
    /// False if there is no counterexample among the sequences that were tried, but not all could be.
    bool isCertain = true;
};

/// Whether the terms that match the same child in the inner and the outer model go together.
using Agreement = std::function<bool(const Term& inner, const Term& outer, const Letter& letter)>;

/// Whether `outer` accepts every sequence that `inner` does. A counterexample is always real. Models with too many
/// states to visit are tried on their extreme sequences: those with the most and the fewest of each particle.
Inclusion checkInclusion(const ContentModel& inner, const ContentModel& outer, const Agreement& agree = {});

/// Whether the same is proved within `budget` steps, from which those that were taken are subtracted.
bool provesInclusion(const ContentModel& inner, const ContentModel& outer, const Agreement& agree, std::size_t& budget);

} // namespace xsd::content
