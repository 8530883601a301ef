#pragma once

#include "model/schema.h"
#include "support/reporter.h"
#include "xml/locator.h"
#include "xsd/schema.h"

#include <string>
#include <vector>

namespace xsd::load {

struct Request {
    const std::vector<std::string>& paths;
    const std::vector<Hint>& hints;
    const xml::Locator& locator;
    /// Must have a cache. Without a version, a document that needs XSD 1.1 ends a load as XSD 1.0.
    const Options& options;
};

enum class Outcome {
    /// The components are all there, though some may be broken.
    Complete,
    /// The same, but a file that the user named cannot be read.
    Unreadable,
    /// These two leave the components unusable.
    NeedsVersion11,
    Abandoned,
};

/// Builds the components that the documents define, in the version that `schema` has, and reports what is wrong with
/// their XML representation. The constraints on the finished components are in check/.
Outcome loadComponents(const Request& request, model::Schema& schema, Reporter& reporter);

} // namespace xsd::load
