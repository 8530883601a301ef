#pragma once

#include "content/word.h"

namespace xsd::content {

/// Short sequences of children, shortest first.
struct Examples {
    std::vector<Word> accepted;
    /// Each differs from the start of an accepted one only at its end.
    std::vector<Word> refused;
};

Examples examplesOf(const ContentModel& model, std::size_t most);

/// Whether the model accepts the whole sequence.
bool accepts(const ContentModel& model, const Word& word);

} // namespace xsd::content
