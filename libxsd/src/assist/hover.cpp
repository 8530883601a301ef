#include "assist/hover.h"

#include "assist/usages.h"
#include "present/caret.h"
#include "present/labels.h"

namespace xsd::assist {
namespace {

Message summaryOrNothing(const model::Component* component) {
    return component != nullptr ? present::summary(*component) : Message();
}

} // namespace

Message hoverInSchema(const xsd::Schema& schema, const Source& document, std::size_t offset) {
    return summaryOrNothing(namedAt(present::componentsOf(schema), document, offset));
}

Message hoverInInstance(const validation::Psvi& psvi, std::size_t offset) {
    const validation::PsviItem* item = psvi.itemAt(offset);
    if (item == nullptr || !item->nameSpan.contains(offset)) {
        return {};
    }
    return summaryOrNothing(present::governorOf(*item));
}

Message documentationOf(const Proposal& proposal) {
    return proposal.component != nullptr ? present::summary(*proposal.component)
                                         : Message::verbatim(proposal.documentation);
}

} // namespace xsd::assist
