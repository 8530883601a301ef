#pragma once

#include "model/schema.h"
#include "support/reporter.h"

#include <memory>

namespace xsd::check {

/// The constraints on content models. Use one checker for a whole schema: it remembers what it has reported, so that
/// a fault is not repeated for each type that inherits or uses the particles. Substitution groups must be complete.
class ContentModelChecker {
public:
    ContentModelChecker(const model::Schema& schema, Reporter& reporter);
    ContentModelChecker(const ContentModelChecker&) = delete;
    ContentModelChecker& operator=(const ContentModelChecker&) = delete;
    ~ContentModelChecker();

    /// Unique Particle Attribution and Element Declarations Consistent. Also, if the type restricts a complex type
    /// other than anyType and both have a particle, that it allows no children that the base refuses. Whether the two
    /// kinds of content (empty, simple, mixed) go together is left to the caller.
    void check(const model::ComplexType& type);

    /// A redefined group that does not refer to the original must restrict it (src-redefine.6.2.2).
    void checkRedefinition(const model::GroupDefinition& group, const model::GroupDefinition& original);

private:
    struct ReportedFaults;

    const model::Schema& schema_;
    Reporter& reporter_;
    std::unique_ptr<ReportedFaults> reported_;
};

} // namespace xsd::check
