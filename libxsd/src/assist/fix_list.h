#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"

namespace xsd::assist {

/// The changes that would mend the faults on the caret's line, those of the nearest fault first. `diagnostics` must
/// be of the document's present text, and may include those of other files.
std::vector<Change> fixesAt(const DocumentContext& document, const std::vector<const Diagnostic*>& diagnostics,
                            std::size_t caret);

} // namespace xsd::assist
