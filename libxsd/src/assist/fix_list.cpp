#include "assist/fix_list.h"

#include "assist/quick_fixes.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// Working out the fixes of a fault can take a validation, and a file on one line may have thousands.
std::vector<const Diagnostic*> faultsNear(const Source& source, std::vector<const Diagnostic*> faults,
                                          std::size_t caret) {
    constexpr std::size_t mostFaults = 5;
    const Span line = source.lineAt(caret);
    std::erase_if(faults, [&](const Diagnostic* fault) {
        const Location& at = fault->location;
        return at.span.begin > line.end || at.span.end < line.begin || at.source->path() != source.path();
    });
    std::ranges::stable_sort(faults, {}, [caret](const Diagnostic* fault) {
        return std::max(caret, fault->location.span.begin) - std::min(caret, fault->location.span.end);
    });
    faults.resize(std::min(faults.size(), mostFaults));
    return faults;
}

} // namespace

std::vector<Change> fixesAt(const DocumentContext& document, const std::vector<const Diagnostic*>& diagnostics,
                            std::size_t caret) {
    std::vector<Change> fixes;
    for (const Diagnostic* fault : faultsNear(*document.source, diagnostics, caret)) {
        for (const Fix& fix : fault->fixes) {
            fixes.push_back({fix});
        }
        std::ranges::move(quickFixes(document, fault->code, fault->location.span), std::back_inserter(fixes));
    }
    return fixes;
}

} // namespace xsd::assist
