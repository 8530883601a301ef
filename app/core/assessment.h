#pragma once

#include "core/analysis.h"

namespace studio {

/// Validates an instance or, without a schema, checks that it is well-formed. `warnings` join its problems.
Analysis assessInstance(const SharedSource& source, const std::optional<xsd::Schema>& schema, const std::string& root,
                        const std::vector<xsd::Diagnostic>& warnings, const xsd::Options& options,
                        std::atomic<int>& percentRead);

/// The verdict on a schema, given its problems.
Analysis assessSchema(const xsd::Schema& schema, SharedProblems problems);

} // namespace studio
