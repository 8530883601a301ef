#include "compare/value_changes.h"

#include "compare/value_inclusion.h"
#include "model/describe.h"

#include <algorithm>
#include <optional>

namespace xsd::comparison {
namespace {

using datatypes::Builtin;

bool isFixed(const ValueRule& rule) {
    return rule.constraint != nullptr && rule.constraint->fixed;
}

/// Another way to write the fixed value, which `before` accepts and `after` refuses.
std::optional<std::string> refusedSpelling(const std::string& fixed, const datatypes::Datatype& before,
                                           const datatypes::Datatype& after) {
    const auto value = before.evaluate(fixed);
    for (const std::string& text : {fixed, ' ' + fixed + ' ', fixed + ".0", '+' + fixed, '0' + fixed}) {
        const auto other = before.evaluate(text);
        if (value && other && equalOrIdentical(value->value, other->value) && !after.accepts(text)) {
            return text;
        }
    }
    return std::nullopt;
}

bool maySelect(const model::PathExpression& field, const Name* name) {
    return std::ranges::any_of(field.alternatives, [name](const model::Path& path) {
        return path.steps.empty() || path.steps.back().name == nullptr || path.steps.back().name == name;
    });
}

/// Whether a field of some identity constraint may select an item of the owner's name.
bool isFieldName(const model::Schema& schema, const model::Component* owner) {
    if (owner == nullptr) {
        return false;
    }
    for (const model::Component* constraint : schema.symbols(model::SymbolSpace::IdentityConstraint)) {
        if (constraint == nullptr) {
            continue;
        }
        for (const model::PathExpression& field : constraint->as<model::IdentityConstraint>()->fields) {
            if (maySelect(field, owner->name)) {
                return true;
            }
        }
    }
    return false;
}

bool usesIdRefs(const model::Schema& schema) {
    return std::ranges::any_of(schema.references, [](const model::Reference& reference) {
        const auto* type = reference.to->as<model::SimpleType>();
        return type != nullptr && type->datatype->mayContain(Builtin::IdRef);
    });
}

class ValueComparer {
public:
    ValueComparer(Findings& findings, const ComparisonSite& site, const Message& subject, const ValueRule& oldRule,
                  const ValueRule& newRule, const ValueHolder& holder)
        : findings_(findings),
          site_(site),
          subject_(subject),
          old_(oldRule),
          new_(newRule),
          holder_(holder),
          before_(*oldRule.type->datatype),
          after_(*newRule.type->datatype) {}

    void run() {
        if (isFixed(new_) && !(isFixed(old_) && equalsNewFixedValue(old_.constraint->lexicalForm))) {
            suspectFixedValue();
        } else {
            compareDatatypes();
        }
    }

private:
    std::string keyOf(const std::string& text) const {
        std::string key;
        return after_.appendKey(text, {}, key) ? key : text;
    }

    bool equalsNewFixedValue(const std::string& text) const {
        return keyOf(text) == keyOf(new_.constraint->lexicalForm);
    }

    /// A value that the old rule allows, and that is not the new fixed value.
    std::string valueOtherThanFixed(Sampler& sampler) const {
        if (isFixed(old_)) {
            return old_.constraint->lexicalForm;
        }
        const auto differs = [this](const std::string& text) { return !equalsNewFixedValue(text); };
        return sampler.value(before_, "value", 0, differs).value_or("");
    }

    void suspectFixedValue() {
        const auto provoke = [this](SampleItem& item, Sampler& sampler) {
            const auto pin = withText(valueOtherThanFixed(sampler));
            pin(holder_(item), sampler);
        };
        findings_.suspect(site_, {message("Now fixed to %1: %2", quote(new_.constraint->lexicalForm), subject_),
                                  old_.owner, new_.owner, provoke});
    }

    /// A text that the old rule allows and the new type refuses, if one is found.
    std::optional<std::string> findRefusedText() const {
        if (isFixed(old_)) {
            return refusedSpelling(old_.constraint->lexicalForm, before_, after_);
        }
        // An empty element takes its default, so the empty text shows nothing there.
        const bool mayBeEmpty = new_.constraint == nullptr || new_.owner->kind != model::Kind::Element;
        return findRefusedValue(before_, after_, mayBeEmpty);
    }

    /// Whether the few spellings that refusedSpelling() tries stand for all those of the old fixed value.
    bool areSpellingsConclusive() const {
        const bool hasPattern =
            std::ranges::count(after_.effectiveFacets(), datatypes::FacetKind::Pattern, &datatypes::Facet::kind) > 0;
        return isFixed(old_) && before_.primitive() == after_.primitive() && before_.members().empty() &&
               (before_.primitive() == Builtin::String || !hasPattern);
    }

    void compareDatatypes() {
        // A named type is reported once, however many declarations use it.
        const bool isShared =
            old_.type->name != nullptr && old_.type->place && new_.type->name != nullptr && new_.type->place;
        const Message what = isShared ? model::describe(*old_.type) : subject_;
        const model::Component* oldPart = isShared ? old_.type : old_.owner;
        const model::Component* newPart = isShared ? new_.type : new_.owner;
        if (provesSubset(before_, after_)) {
            if (!provesSubset(after_, before_)) {
                findings_.noteHarmless(message("More values are allowed: %1", what), oldPart, newPart);
            }
            compareRoles();
        } else if (const std::optional<std::string> refused = findRefusedText()) {
            const auto provoke = [&](SampleItem& item, Sampler& sampler) {
                withText (*refused)(holder_(item), sampler);
            };
            findings_.suspect(site_, {message("No longer allowed: the value %1 for %2", quote(*refused), what), oldPart,
                                      newPart, provoke});
        } else if (areSpellingsConclusive()) {
            compareRoles();
        } else {
            findings_.suspect(site_,
                              {message("Changed: the values of %1", what), oldPart, newPart, {}, "cvc-assertions"});
        }
    }

    /// IDs, references and keys depend on the type of a value, not only on whether it is valid.
    void compareRoles() {
        const auto gains = [this](Builtin role) { return after_.mayContain(role) && !before_.mayContain(role); };
        const bool gainsRole = gains(Builtin::Id) || gains(Builtin::IdRef) || gains(Builtin::Entity);
        const bool losesId = before_.mayContain(Builtin::Id) && !after_.mayContain(Builtin::Id);
        const bool comparesDifferently =
            before_.primitive() != after_.primitive() || before_.whiteSpace() != after_.whiteSpace();
        if (gainsRole || (losesId && usesIdRefs(findings_.newSchema))) {
            const auto provoke = [this](SampleItem& item, Sampler& sampler) {
                holder_(item).value = sampler.value(before_, "id").value_or("");
            };
            findings_.suspect(site_, {message("Now, or no longer, an ID or a reference: %1", subject_), old_.owner,
                                      new_.owner, provoke, "cvc-id."});
        } else if (comparesDifferently && isFieldName(findings_.newSchema, new_.owner)) {
            const Message text = message("Compared in another way as a key: %1", subject_);
            findings_.suspect(site_, {text, old_.owner, new_.owner, {}, "cvc-identity-constraint"});
        }
    }

    Findings& findings_;
    const ComparisonSite& site_;
    const Message& subject_;
    const ValueRule& old_;
    const ValueRule& new_;
    const ValueHolder& holder_;
    const datatypes::Datatype& before_;
    const datatypes::Datatype& after_;
};

} // namespace

void compareValues(Findings& findings, const ComparisonSite& site, const Message& subject, const ValueRule& oldRule,
                   const ValueRule& newRule, const ValueHolder& holder) {
    ValueComparer(findings, site, subject, oldRule, newRule, holder).run();
}

std::function<void(SampleItem&, Sampler&)> withText(std::string text) {
    return [text = std::move(text)](SampleItem& item, Sampler&) {
        item.value = text;
        item.isPinned = true;
    };
}

} // namespace xsd::comparison
