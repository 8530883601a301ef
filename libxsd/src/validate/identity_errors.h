#pragma once

#include "validate/key_scopes.h"

namespace xsd::validation {

/// One field of a constraint, evaluated on an element that the selector has selected.
struct FieldOfTarget {
    const model::IdentityConstraint& constraint;
    std::size_t field;
    const xml::QualifiedName& target;
};

void reportMissingField(Instance& instance, const FieldOfTarget& subject, Span span);
void reportFieldNotSimple(Instance& instance, const FieldOfTarget& subject, Span span);
void reportRepeatedField(Instance& instance, const FieldOfTarget& subject, Span span, Span first);
void reportNillableKeyField(Instance& instance, const FieldOfTarget& subject, Span span,
                            const model::ElementDeclaration& declaration);

void reportDuplicateKey(Instance& instance, const model::IdentityConstraint& constraint,
                        const xml::QualifiedName& scope, const KeySequence& sequence, Span first);
/// `keys` is null if no element within the scope has the key.
void reportDanglingKeyRef(Instance& instance, const model::IdentityConstraint& keyref, const xml::QualifiedName& scope,
                          const KeySequence& reference, const KeyTable* keys);
void reportAmbiguousKeyRef(Instance& instance, const model::IdentityConstraint& keyref, const xml::QualifiedName& scope,
                           const KeySequence& reference, Span oneKey);

void reportDuplicateId(Instance& instance, std::string_view id, Span span, Span first);
void reportDanglingIdRef(Instance& instance, std::string_view id, Span span, const KeyTable& ids);

} // namespace xsd::validation
