#pragma once

#include "content/content_model.h"
#include "model/schema.h"
#include "support/reporter.h"

namespace xsd::check {

/// A content model, and the complex type or named group that has it.
struct OwnedContent {
    const model::Component& owner;
    const content::ContentModel& model;
};

/// Reports if `derived` is no valid restriction of `base`: by the particle rules in XSD 1.0, and by what the two accept
/// in XSD 1.1. A `code` replaces the names of those rules.
void checkContentRestriction(const model::Schema& schema, const OwnedContent& derived, const OwnedContent& base,
                             Reporter& reporter, std::string_view code = {});

} // namespace xsd::check
