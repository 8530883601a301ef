#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"

namespace xsd::assist {

/// Changes that would each mend a fault of the document, the likeliest first. They are worked out only when asked
/// for, from the rule and the place of the diagnostic.
std::vector<Change> quickFixes(const DocumentContext& context, std::string_view code, Span span);

/// Those for wrong children that move, add or remove one. `element` is the child at fault, or its incomplete parent.
std::vector<Change> contentFixes(const DocumentContext& context, const AssessedDocument& document,
                                 const xml::Element& element);

} // namespace xsd::assist
