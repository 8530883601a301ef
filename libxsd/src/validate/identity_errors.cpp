#include "validate/identity_errors.h"

#include "model/describe.h"
#include "model/dialect_rules.h"
#include "support/spelling.h"

namespace xsd::validation {
namespace {

using Category = model::IdentityConstraint::Category;

/// 'a' for one field, ('a', 'b') for several.
Message describeValues(std::string_view text) {
    std::size_t end = text.find('\0');
    if (end == std::string_view::npos) {
        return quote(text);
    }
    Message list = quote(text.substr(0, end));
    while (end != std::string_view::npos) {
        text.remove_prefix(end + 1);
        end = text.find('\0');
        list = message("%1, %2", list, quote(text.substr(0, end)));
    }
    return message("(%1)", list);
}

Message describeField(const FieldOfTarget& subject) {
    return message("field %1 of %2", quote(subject.constraint.fields[subject.field].text),
                   model::describe(subject.constraint));
}

void relateField(Report& report, const FieldOfTarget& subject) {
    report.related(subject.constraint.fields[subject.field].place, message("The schema declares the field here"));
}

/// The entry whose text is most like `text`, if one is close and the run can afford the search.
const KeyList::Entry* findNearest(Instance& instance, std::string_view text, const KeyList& list,
                                  std::string_view (KeyList::*textOf)(const KeyList::Entry&) const) {
    if (!instance.spendOnSuggestion(list.size())) {
        return nullptr;
    }
    std::vector<std::string_view> candidates;
    candidates.reserve(list.size());
    for (const KeyList::Entry& entry : list.entries()) {
        candidates.push_back((list.*textOf)(entry));
    }
    const auto nearest = closestSpelling(text, candidates);
    return nearest ? &list.entries()[*nearest] : nullptr;
}

} // namespace

void reportMissingField(Instance& instance, const FieldOfTarget& subject, Span span) {
    Report report = instance.error(
        "cvc-identity-constraint.4.2.1", span,
        message("Element %1 needs a value for %2", quote(subject.target.written), describeField(subject)));
    relateField(report, subject);
}

void reportFieldNotSimple(Instance& instance, const FieldOfTarget& subject, Span span) {
    Report report =
        instance.error("cvc-identity-constraint.3", span,
                       message("This is selected by %1, but it has no simple type, so there is no value to compare",
                               describeField(subject)));
    relateField(report, subject);
}

void reportRepeatedField(Instance& instance, const FieldOfTarget& subject, Span span, Span first) {
    Report report = instance.error(
        "cvc-identity-constraint.3", span,
        message("Element %1 has more than one value for %2", quote(subject.target.written), describeField(subject)));
    report.related(instance.place(first), message("The first value is here"));
    relateField(report, subject);
}

void reportNillableKeyField(Instance& instance, const FieldOfTarget& subject, Span span,
                            const model::ElementDeclaration& declaration) {
    Report report =
        instance.error("cvc-identity-constraint.4.2.3", span,
                       message("Element %1 is declared %3, so it cannot be %2", instance.elementName(*declaration.name),
                               describeField(subject), model::nillableWord(declaration)));
    relateDeclaration(report, declaration);
    relateField(report, subject);
}

void reportDuplicateKey(Instance& instance, const model::IdentityConstraint& constraint,
                        const xml::QualifiedName& scope, const KeySequence& sequence, Span first) {
    const bool isKey = constraint.category == Category::Key;
    Report report =
        instance.error(isKey ? "cvc-identity-constraint.4.2.2" : "cvc-identity-constraint.4.1", sequence.span,
                       message("The value %1 is already used: %2 allows it only once within %3",
                               describeValues(sequence.text), model::describe(constraint), quote(scope.written)));
    report.related(instance.place(first), message("It is first used here"));
    relateDeclaration(report, constraint);
}

void reportDanglingKeyRef(Instance& instance, const model::IdentityConstraint& keyref, const xml::QualifiedName& scope,
                          const KeySequence& reference, const KeyTable* keys) {
    Message text = message("The reference %1 matches no value of %2 within %3", describeValues(reference.text),
                           model::describe(*keyref.referencedKey), quote(scope.written));
    const KeyList::Entry* nearest =
        keys != nullptr ? findNearest(instance, reference.text, keys->list(), &KeyList::text) : nullptr;
    if (keys == nullptr) {
        text = message("%1. No such value is in reach: a keyref sees only the keys of its own element and of those "
                       "inside it",
                       text);
    } else if (nearest != nullptr && keys->list().text(*nearest) == reference.text) {
        text = message("%1. One is written the same, but its type is different", text);
    } else if (nearest != nullptr) {
        text = message("%1. Did you mean %2?", text, describeValues(keys->list().text(*nearest)));
    }
    Report report = instance.error("cvc-identity-constraint.4.3", reference.span, text);
    if (nearest != nullptr) {
        report.related(instance.place(nearest->span), message("The nearest value is here"));
    }
    relateDeclaration(report, keyref);
}

void reportAmbiguousKeyRef(Instance& instance, const model::IdentityConstraint& keyref, const xml::QualifiedName& scope,
                           const KeySequence& reference, Span oneKey) {
    Report report = instance.error(
        "cvc-identity-constraint.4.3", reference.span,
        message("The reference %1 is ambiguous: %2 has that value in more than one place within %3",
                describeValues(reference.text), model::describe(*keyref.referencedKey), quote(scope.written)));
    report.related(instance.place(oneKey), message("One of them is here"));
    relateDeclaration(report, keyref);
}

void reportDuplicateId(Instance& instance, std::string_view id, Span span, Span first) {
    instance.error("cvc-id.2", span, message("The ID %1 is already used in this document", quote(id)))
        .related(instance.place(first), message("It is first used here"));
}

void reportDanglingIdRef(Instance& instance, std::string_view id, Span span, const KeyTable& ids) {
    const Message text = message("No element has the ID %1", quote(id));
    if (const KeyList::Entry* nearest = findNearest(instance, id, ids.list(), &KeyList::key)) {
        instance.error("cvc-id.1", span, message("%1. Did you mean %2?", text, quote(ids.list().key(*nearest))))
            .related(instance.place(nearest->span), message("The nearest ID is here"));
    } else {
        instance.error("cvc-id.1", span, text);
    }
}

} // namespace xsd::validation
