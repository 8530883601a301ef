#pragma once

#include "assist/completion.h"

namespace xsd::assist {

/// The summary of the component whose name, or a reference to which, is at the offset. Empty if there is none.
Message hoverInSchema(const xsd::Schema& schema, const Source& document, std::size_t offset);

/// The same for what governs the element or attribute whose name is at the offset.
Message hoverInInstance(const validation::Psvi& psvi, std::size_t offset);

/// What to show beside a proposal.
Message documentationOf(const Proposal& proposal);

} // namespace xsd::assist
