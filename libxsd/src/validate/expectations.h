#pragma once

#include "content/content_model.h"
#include "validate/instance.h"

#include <span>

namespace xsd::validation {

/// "'a', 'b' or any element from namespace 'urn:x'", for the result of choicesFor(). Empty if there are none.
Message describeChoices(const Instance& instance, std::span<const content::Term> choices);

/// "'a', 'b' (3 times) and 'c'".
Message describeSequence(const Instance& instance, std::span<const content::Term> terms);

/// "Expected 'a' or the end of 'order'", as a sentence.
Message describeExpected(Instance& instance, const content::ContentModel& model, const content::State& state,
                         const xml::QualifiedName& parent);

} // namespace xsd::validation
