#pragma once

#include "datatypes/datatype.h"
#include "validate/id_table.h"
#include "validate/identity.h"
#include "validate/plans.h"

namespace xsd::validation {

/// The text of an element or attribute, and what it must be.
struct ValueItem {
    const ValuePlan& plan;
    std::string_view text;
    /// Empty if the document spells out no text.
    Span span;
    /// As the document writes it; null for an attribute that the schema supplies.
    const xml::QualifiedName* name = nullptr;
    Span nameSpan;
    /// Null for an element that only a type governs.
    const model::Component* declaration = nullptr;
    const model::ValueConstraint* fixed = nullptr;
    /// Set if `text` is this default or fixed value.
    const model::ValueConstraint* supplied = nullptr;
    /// The serial number of the element that an ID in the value identifies.
    std::size_t idOwner = 0;
};

/// Answers a datatype's questions about the place where a value stands.
class ValueContext final : public datatypes::Context {
public:
    /// With `inSchema`, prefixes are those of the schema element that holds this value.
    explicit ValueContext(const Instance& instance, const model::ValueConstraint* inSchema = nullptr)
        : instance_(instance), inSchema_(inSchema) {}

    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override;
    bool hasNotation(std::string_view namespaceUri, std::string_view local) const override;
    bool hasUnparsedEntity(std::string_view name) const override;
    bool satisfies(const datatypes::Assertion& assertion, const datatypes::Value& value) const override;
    Speller* speller() const override { return &instance_.speller(); }

private:
    const Instance& instance_;
    const model::ValueConstraint* inSchema_;
};

/// Checks values against their types and fixed values, and keeps the document's IDs.
class ValueChecker {
public:
    explicit ValueChecker(Instance& instance)
        : instance_(instance),
          context_(instance),
          ids_(instance),
          longestValue_(instance.reporter().limits().valueLength) {}

    /// True if the text is valid and nothing else needs doing. Otherwise call check().
    bool acceptsQuickly(const ValuePlan& plan, std::string_view text) const {
        return !plan.hasIds && text.size() <= longestValue_ && plan.datatype->accepts(text, context_);
    }
    /// Reports what is wrong with the value, and enters its IDs and IDREFs. False if its type refuses it.
    bool check(const ValueItem& item);
    /// The same, and gives what an identity constraint needs. The result is valid until the next call.
    FieldNode checkField(const ValueItem& item);
    /// For an item that has passed its check. The result is valid until the next call.
    const datatypes::TypedValue* evaluate(const ValueItem& item);

    /// Without this, evaluate() may give the normalised text alone.
    void setBuildsValues(bool builds) { buildsValues_ = builds; }

    void checkIdReferences() { ids_.checkReferences(); }

private:
    bool isWithinLimit(const ValueItem& item);
    bool conclude(const ValueItem& item, bool valid);
    bool equalsFixedValue(const ValueItem& item);
    void enterIds(const ValueItem& item);
    void enterId(const ValueItem& item, datatypes::Builtin type, std::string_view id, Span span);
    Span spanOf(const ValueItem& item, Span part) const;
    Span spanOf(const ValueItem& item) const;
    void reportInvalid(const ValueItem& item);
    void reportNotFixedValue(const ValueItem& item);

    Instance& instance_;
    ValueContext context_;
    IdTable ids_;
    std::size_t longestValue_;
    std::string fieldKey_;
    std::string actualKey_;
    std::string fixedKey_;
    std::optional<datatypes::TypedValue> typed_;
    datatypes::TypedValue textOnly_;
    bool buildsValues_ = false;
};

/// The span without the white space at its ends, unless it holds nothing else.
Span withoutSpace(const Source& source, Span span);

} // namespace xsd::validation
