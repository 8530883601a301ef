#pragma once

#include "content/content_model.h"
#include "validate/instance.h"

#include <span>

namespace xsd::validation {

/// "'a', 'b' or any element from namespace 'urn:x'". The members of a substitution group are listed with their head.
/// Empty if there are no terms.
Message describeAlternatives(const Instance& instance, std::span<const content::Term> terms);

/// "'a', 'b' (3 times) and 'c'".
Message describeSequence(const Instance& instance, std::span<const content::Term> terms);

/// "Expected 'a' or the end of 'order'", as a sentence.
Message describeExpected(const Instance& instance, const content::ContentModel& model, const content::State& state,
                         const xml::QualifiedName& parent);

} // namespace xsd::validation
