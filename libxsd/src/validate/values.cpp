#include "validate/values.h"

#include "model/derivation.h"
#include "model/dialect_rules.h"
#include "support/text.h"
#include "validate/dialect_values.h"
#include "validate/psvi_recorder.h"
#include "xml/tree.h"
#include "xpath/assertion_facet.h"

namespace xsd::validation {
namespace {

using datatypes::Builtin;

bool isAttribute(const ValueItem& item) {
    return item.declaration != nullptr && item.declaration->kind == model::Kind::Attribute;
}

/// The type under which the schema's default or fixed value was read. Where the declared type says nothing about
/// values, that is left to the governing type.
const datatypes::Datatype& typeOfValueConstraint(const ValueItem& item) {
    const auto* element = item.declaration->as<model::ElementDeclaration>();
    const model::SimpleType* declared = element != nullptr ? model::simpleTypeOf(*element->type) : nullptr;
    const bool isSpecial = declared == nullptr || declared->variety == model::SimpleType::Variety::Absent ||
                           declared->datatype->nearestBuiltin() == Builtin::AnyAtomicType;
    return isSpecial ? *item.plan.datatype : *declared->datatype;
}

bool dependsOnPrefixes(const datatypes::Datatype& datatype) {
    return datatype.mayContain(Builtin::QName) || datatype.mayContain(Builtin::Notation);
}

Message describeItem(const Instance& instance, const ValueItem& item) {
    if (!isAttribute(item)) {
        return message("Element %1", quote(item.name->written));
    }
    return message("Attribute %1",
                   item.name != nullptr ? quote(item.name->written) : instance.attributeName(*item.declaration->name));
}

/// Whether a supplied value was checked against this very type with the schema, so that a fault in it is known.
bool wasCheckedWithSchema(const ValueItem& item) {
    const auto* element = item.declaration->as<model::ElementDeclaration>();
    return (element == nullptr || model::simpleTypeOf(*element->type) == item.plan.type) &&
           !item.plan.datatype->mayContain(Builtin::Entity);
}

} // namespace

std::optional<std::string_view> ValueContext::namespaceOf(std::string_view prefix) const {
    if (inSchema_ == nullptr) {
        return instance_.reader().namespaceOf(prefix);
    }
    return inSchema_->context != nullptr ? inSchema_->context->namespaceOf(prefix) : std::nullopt;
}

bool ValueContext::hasNotation(std::string_view namespaceUri, std::string_view local) const {
    const model::Schema& schema = instance_.schema();
    return schema.find(model::SymbolSpace::Notation, schema.names.find(namespaceUri, local)) != nullptr;
}

bool ValueContext::hasUnparsedEntity(std::string_view name) const {
    return instance_.reader().isUnparsedEntity(name);
}

bool ValueContext::satisfies(const datatypes::Assertion& assertion, const datatypes::Value& value) const {
    const auto& facet = static_cast<const xpath::AssertionFacet&>(assertion);
    try {
        const bool holds = facet.holdsFor(value, instance_.xpathContext());
        if (PsviRecorder* recorder = instance_.recorder()) {
            recorder->testedFacet(facet.component(), holds);
        }
        return holds;
    } catch (const xpath::Exhausted&) {
        instance_.reportExhausted(facet.component().test, instance_.reader().token().nameSpan);
        return true;
    }
}

// String Valid (cvc-simple-type).
bool ValueChecker::check(const ValueItem& item) {
    const ValueContext context(instance_, item.supplied);
    return isWithinLimit(item) && conclude(item, item.plan.datatype->accepts(item.text, context));
}

FieldNode ValueChecker::checkField(const ValueItem& item) {
    const ValueContext context(instance_, item.supplied);
    fieldKey_.clear();
    if (!isWithinLimit(item) || !conclude(item, item.plan.datatype->appendKey(item.text, context, fieldKey_))) {
        return {FieldNode::State::Invalid};
    }
    return {FieldNode::State::Value, fieldKey_, item.text, spanOf(item)};
}

const datatypes::TypedValue* ValueChecker::evaluate(const ValueItem& item) {
    if (!buildsValues_ && item.plan.datatype->variety() == datatypes::Variety::Atomic) {
        std::string buffer;
        textOnly_.normalized = datatypes::normalize(item.text, item.plan.datatype->whiteSpace(), buffer);
        return &textOnly_;
    }
    typed_ = item.plan.datatype->evaluate(item.text, ValueContext(instance_, item.supplied));
    return typed_ ? &*typed_ : nullptr;
}

bool ValueChecker::isWithinLimit(const ValueItem& item) {
    if (item.text.size() <= longestValue_) {
        return true;
    }
    instance_.reporter().exceeded(&Limits::valueLength, instance_.place(item.nameSpan),
                                  message("%1 has too long a value", describeItem(instance_, item)));
    return false;
}

bool ValueChecker::conclude(const ValueItem& item, bool valid) {
    const bool needsFixedValue = item.fixed != nullptr && item.supplied == nullptr;
    if (needsFixedValue && !(valid && equalsFixedValue(item))) {
        reportNotFixedValue(item);
        if (!valid) {
            // That its type refuses it too needs no second diagnostic.
            instance_.noteFault();
        }
        return false;
    }
    if (!valid) {
        reportInvalid(item);
        return false;
    }
    if (item.plan.hasIds) {
        enterIds(item);
    }
    return true;
}

// Attribute Locally Valid (cvc-attribute.4, cvc-au), Element Locally Valid (cvc-elt.5.2.2.2.2).
bool ValueChecker::equalsFixedValue(const ValueItem& item) {
    const datatypes::Datatype& actualType = *item.plan.datatype;
    if (model::isOfDraft(*item.declaration)) {
        return matchesFixedString(*item.declaration, *item.fixed, actualType, item.text);
    }
    const datatypes::Datatype& fixedType = typeOfValueConstraint(item);
    if (&fixedType == &actualType && item.text == item.fixed->lexicalForm && !dependsOnPrefixes(actualType)) {
        return true;
    }
    actualKey_.clear();
    fixedKey_.clear();
    actualType.appendKey(item.text, context_, actualKey_);
    fixedType.appendKey(item.fixed->lexicalForm, ValueContext(instance_, item.fixed), fixedKey_);
    return actualKey_ == fixedKey_;
}

void ValueChecker::enterIds(const ValueItem& item) {
    const datatypes::Datatype& datatype = *item.plan.datatype;
    if (datatype.variety() == datatypes::Variety::Atomic) {
        enterId(item, datatype.nearestBuiltin(), trimmed(item.text), spanOf(item));
        return;
    }
    const datatypes::TypedValue* typed = evaluate(item);
    if (typed == nullptr) {
        return;
    }
    const bool isVerbatim = instance_.reader().source().text(item.span) == item.text;
    std::size_t end = 0;
    for (const datatypes::Value& atom : typed->value.atoms()) {
        const std::size_t begin = std::min(item.text.find_first_not_of(" \t\r\n", end), item.text.size());
        end = std::min(item.text.find_first_of(" \t\r\n", begin), item.text.size());
        if (atom.type() == Builtin::Id || atom.type() == Builtin::IdRef) {
            const Span span = isVerbatim ? Span{item.span.begin + begin, item.span.begin + end} : spanOf(item);
            enterId(item, atom.type(), atom.string(), span);
        }
    }
}

void ValueChecker::enterId(const ValueItem& item, Builtin type, std::string_view id, Span span) {
    if (type == Builtin::Id) {
        ids_.define(id, span, item.idOwner);
    } else {
        ids_.refer(id, span);
    }
}

/// Where a part of the text stands. References and line ends can hide that, and then it is all of the value.
Span ValueChecker::spanOf(const ValueItem& item, Span part) const {
    if (part.size() == 0 || instance_.reader().source().text(item.span) != item.text) {
        return spanOf(item);
    }
    return {item.span.begin + part.begin, item.span.begin + part.end};
}

Span ValueChecker::spanOf(const ValueItem& item) const {
    return item.span.size() == 0 ? item.nameSpan : withoutSpace(instance_.reader().source(), item.span);
}

void ValueChecker::reportInvalid(const ValueItem& item) {
    const auto failure = item.plan.datatype->explain(item.text, ValueContext(instance_, item.supplied));
    if (!failure || item.plan.type->broken || (item.supplied != nullptr && wasCheckedWithSchema(item))) {
        instance_.noteFault();
        return;
    }
    const Message subject = describeItem(instance_, item);
    Report report = instance_.error(
        failure->code, spanOf(item, failure->span),
        item.supplied == nullptr ? message("%1: %2", subject, failure->message)
                                 : message("%1 takes its value from the schema, but %2", subject, failure->message));
    failure->addRelated(report);
    if (item.supplied != nullptr) {
        report.related(item.supplied->place, message("The schema gives the value here"));
    } else if (item.declaration != nullptr) {
        relateDeclaration(report, *item.declaration);
    }
}

void ValueChecker::reportNotFixedValue(const ValueItem& item) {
    const Message subject = describeItem(instance_, item);
    const Message fixed = quote(item.fixed->lexicalForm);
    const Message text =
        item.text == item.fixed->lexicalForm
            ? message("%1 must have the fixed value %2. It is written the same, but its type or the namespace of its "
                      "prefix makes it another value",
                      subject, fixed)
            : message("%1 must have the fixed value %2, not %3", subject, fixed, quote(item.text));
    const auto* attribute = item.declaration->as<model::AttributeDeclaration>();
    std::string_view code = "cvc-elt.5.2.2.2.2";
    if (attribute != nullptr) {
        const bool onDeclaration = attribute->valueConstraint && &*attribute->valueConstraint == item.fixed;
        code = onDeclaration ? "cvc-attribute.4" : "cvc-au";
    }
    instance_.error(code, spanOf(item), text).related(item.fixed->place, message("The schema fixes the value here"));
}

Span withoutSpace(const Source& source, Span span) {
    const std::string_view text = trimmed(source.text(span));
    if (text.empty()) {
        return span;
    }
    const auto begin = static_cast<std::size_t>(text.data() - source.text().data());
    return {begin, begin + text.size()};
}

} // namespace xsd::validation
