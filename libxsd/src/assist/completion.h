#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"

namespace xsd::assist {

struct Proposal {
    std::string label;
    /// A few words to show beside it.
    Message detail;
    /// What it stands for, if that is a component.
    const model::Component* component = nullptr;
    /// That of a value. A component has its own.
    std::string documentation;
    /// Its focus is where the caret goes.
    Change change;
};

struct Completions {
    /// What the proposals would replace.
    Span word;
    std::vector<Proposal> proposals;
};

/// What may be written at the offset, in a document that may be half typed. Those that fit what is there come first;
/// with `onlyFitting`, no others do.
Completions complete(const DocumentContext& context, std::size_t offset, bool onlyFitting = true);

} // namespace xsd::assist
