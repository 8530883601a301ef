#include "workspace/analysis.h"

namespace xsd::workspace {
namespace {

auto placeAndCodeOf(const Diagnostic& diagnostic) {
    return std::tie(diagnostic.location.source->path(), diagnostic.location.span.begin, diagnostic.code);
}

} // namespace

std::vector<const Diagnostic*> DiagnosticFilter::newInSchema(const Analysis& analysis) {
    std::vector<const Diagnostic*> found;
    if (!analysis.schema) {
        return found;
    }
    for (const Diagnostic& diagnostic : analysis.schema->diagnostics()) {
        if (listed_[placeAndCodeOf(diagnostic)].insert(diagnostic.message.text()).second) {
            found.push_back(&diagnostic);
        }
    }
    return found;
}

std::vector<const Diagnostic*> DiagnosticFilter::newInInstance(const Analysis& analysis) const {
    std::vector<const Diagnostic*> found;
    if (analysis.role != Role::Instance) {
        return found;
    }
    for (const Diagnostic& diagnostic : *analysis.diagnostics) {
        if (!listed_.contains(placeAndCodeOf(diagnostic))) {
            found.push_back(&diagnostic);
        }
    }
    return found;
}

std::vector<const Diagnostic*> DiagnosticFilter::newIn(const Analysis& analysis) {
    std::vector<const Diagnostic*> found = newInSchema(analysis);
    const std::vector<const Diagnostic*> own = newInInstance(analysis);
    found.insert(found.end(), own.begin(), own.end());
    return found;
}

} // namespace xsd::workspace
