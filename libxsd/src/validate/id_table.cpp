#include "validate/id_table.h"

#include "validate/identity_errors.h"

namespace xsd::validation {

// Validation Root Valid (cvc-id), clause 2.
void IdTable::define(std::string_view id, Span span, std::size_t owner) {
    if (owner == 0) {
        if (ids_.find(id) == nullptr) {
            instance_.error("cvc-id.1", span,
                            message("The ID %1 identifies nothing: the text of an element identifies its parent, "
                                    "and the root has none",
                                    quote(id)));
        }
        return;
    }
    // XSD 1.1 lets one element have the same ID several times.
    const KeyTable::Entry* first = ids_.insert(id, {}, span, owner);
    if (first != nullptr && (first->mark != owner || !instance_.isXsd11())) {
        reportDuplicateId(instance_, id, span, first->span);
    }
}

void IdTable::refer(std::string_view id, Span span) {
    if (ids_.find(id) == nullptr) {
        unresolved_.add(id, {}, span);
    }
}

// Validation Root Valid (cvc-id), clause 1.
void IdTable::checkReferences() {
    for (const KeyList::Entry& reference : unresolved_.entries()) {
        if (ids_.find(unresolved_.key(reference)) == nullptr) {
            reportDanglingIdRef(instance_, unresolved_.key(reference), reference.span, ids_);
        }
    }
}

} // namespace xsd::validation
