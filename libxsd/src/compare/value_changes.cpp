#include "compare/value_changes.h"

#include "compare/refused_values.h"
#include "compare/subjects.h"
#include "model/describe.h"
#include "model/values.h"

#include <algorithm>
#include <optional>

namespace xsd::comparison {
namespace {

using datatypes::Builtin;

/// What the new type makes of a default or fixed value of either schema.
std::string keyOfConstraint(const ValuePair& pair, bool isOld) {
    const model::ValueConstraint& constraint = *(isOld ? pair.before : pair.after).constraint;
    const model::ValueContext context(isOld ? pair.findings.oldSchema : pair.findings.newSchema, constraint.context);
    const bool hasNames = pair.newType().mayContain(Builtin::QName) || pair.newType().mayContain(Builtin::Notation);
    const auto typed = (isOld && hasNames ? pair.oldType() : pair.newType()).evaluate(constraint.lexicalForm, context);
    const auto mapped = [&](std::string_view each) { return isOld ? pair.findings.newNamespace(each) : each; };
    return typed ? mappedKeyOf(typed->value, mapped) : constraint.lexicalForm;
}

Message describeConstraint(const model::ValueConstraint* constraint) {
    if (constraint == nullptr) {
        return message("none");
    }
    const Message value = quote(constraint->lexicalForm);
    return constraint->fixed ? message("the fixed value %1", value) : message("the default %1", value);
}

/// A value that the old rule allows, and that is not the new fixed value.
std::string valueOtherThanFixed(const ValuePair& pair, Sampler& sampler) {
    if (pair.before.isFixed()) {
        return pair.before.constraint->lexicalForm;
    }
    const std::string fixedKey = keyOfConstraint(pair, false);
    const auto differs = [&](const std::string& text) {
        const auto typed = pair.newType().evaluate(text, sampler.context());
        return !typed || mappedKeyOf(typed->value, std::identity()) != fixedKey;
    };
    return sampler.value(pair.oldType(), "value", 0, differs).value_or("");
}

void recordConstraintChange(const ValuePair& pair, bool isValueSame) {
    const ValueRule& before = pair.before;
    const ValueRule& after = pair.after;
    const Message what =
        describeTransition(message("the preset value of %1", pair.subject), describeConstraint(before.constraint),
                           describeConstraint(after.constraint));
    SuspectedChange change{message("Changed: %1", what), before.declaration, after.declaration};
    const bool mayClash = !isValueSame && (mayBeKeyField(pair) || pair.newType().mayContain(Builtin::IdRef));
    if (after.isFixed()) {
        const Message value = quote(after.constraint->lexicalForm);
        change.message = before.constraint != nullptr ? message("Now fixed to %1, in place of %2: %3", value,
                                                                describeConstraint(before.constraint), pair.subject)
                                                      : message("Now fixed to %1: %2", value, pair.subject);
        change.provoke = [&](SampleItem& item, Sampler& sampler) {
            pair.giving(valueOtherThanFixed(pair, sampler))(item, sampler);
        };
    } else if (pair.isText() && after.constraint == nullptr && !pair.newType().accepts("")) {
        change.message = message("May no longer be empty, since %1", what);
        change.provoke = withText("");
    } else if (mayClash) {
        change.expectedError = "cvc-id";
    } else {
        pair.findings.noteHarmless(pair.site, change.message, change.oldPart, change.newPart);
        return;
    }
    pair.findings.suspect(pair.site, change);
}

/// As a string, the fixed value 1 no longer matches 01.
void compareFixedSpellings(const ValuePair& pair) {
    const std::string& fixed = pair.before.constraint->lexicalForm;
    const auto value = pair.oldType().evaluate(fixed);
    for (const std::string& text : spellingsOf(fixed, pair.newType())) {
        const auto was = pair.oldType().evaluate(text);
        const auto is = pair.newType().evaluate(text);
        if (value && was && is && equalOrIdentical(value->value, was->value) &&
            mappedKeyOf(is->value, std::identity()) != keyOfConstraint(pair, false)) {
            pair.findings.suspect(pair.site,
                                  {message("No longer allowed: the value %1 for %2", quote(text), pair.subject),
                                   pair.before.declaration, pair.after.declaration, pair.giving(text)});
            return;
        }
    }
}

/// Whether the few spellings that findRefusedSpelling() tries stand for all those of the old fixed value.
bool areSpellingsConclusive(const datatypes::Datatype& before, const datatypes::Datatype& after) {
    const bool hasPattern =
        std::ranges::count(after.effectiveFacets(), datatypes::FacetKind::Pattern, &datatypes::Facet::kind) > 0;
    return before.primitive() == after.primitive() && before.members().empty() &&
           (before.primitive() == Builtin::String || !hasPattern);
}

/// Records the differences between the types of one item.
class TypeChangeRecorder {
public:
    TypeChangeRecorder(const ValuePair& pair, const std::vector<FacetDifference>& differences)
        : pair_(pair), differences_(differences) {
        if (pair.before.isFixed()) {
            fixedRefusal_ = findRefusedSpelling(pair.before.constraint->lexicalForm, pair.oldType(), pair.newType());
        }
    }

    /// The item has kept its type, so each difference is a change to a definition.
    void recordEach() const {
        for (const FacetDifference& difference : differences_) {
            const Message owner =
                difference.owner.empty() ? pair_.subject : message("type %1", quote(difference.owner));
            const Parts parts{difference.oldPlace ? ChangedPart(difference.oldPlace) : pair_.before.declaration,
                              difference.newPlace ? ChangedPart(difference.newPlace) : pair_.after.declaration};
            if (difference.isCode()) {
                recordCode(difference, owner, parts);
            } else {
                const Message what = message("the %1 of %2", difference.name(), owner);
                record(difference, describeTransition(what, difference.oldValue, difference.newValue), parts);
            }
        }
    }

    /// The item has another type, which is one change to its declaration, and one more for each code.
    bool recordRetyping(const Message& oldType, const Message& newType) const {
        const Parts parts{pair_.before.declaration, pair_.after.declaration};
        std::vector<Message> details;
        FacetDifference whole{.isHarmless = true};
        for (const FacetDifference& difference : differences_) {
            if (!difference.isCode()) {
                details.push_back(
                    message("%1 from %2 to %3", difference.name(), difference.oldValue, difference.newValue));
            }
            if (!difference.isHarmless && !whole.refused) {
                whole = difference;
            }
        }
        Message what = describeTransition(pair_.subject, oldType, newType);
        if (!details.empty() && (pair_.before.type->place || pair_.after.type->place)) {
            what = message("%1 (%2)", what, allOf(std::move(details), datatypes::facetKindCount));
        }
        const bool hasOtherRole = compareRoles(pair_, message("%1 (from %2 to %3)", pair_.subject, oldType, newType));
        const bool isBroken = !(hasOtherRole && isHarmless(whole)) && record(whole, what, parts);
        for (const FacetDifference& difference : differences_) {
            if (difference.isCode()) {
                recordCode(difference, pair_.subject, parts);
            }
        }
        return isBroken;
    }

private:
    using Parts = std::pair<ChangedPart, ChangedPart>;

    /// With a fixed value, only the spellings of that value matter.
    std::optional<std::string> refusedBy(const FacetDifference& difference) const {
        if (!pair_.before.isFixed() || difference.isHarmless) {
            return difference.refused;
        }
        return !difference.isCode() || difference.refused == fixedRefusal_ ? fixedRefusal_ : std::nullopt;
    }

    bool isHarmless(const FacetDifference& difference) const {
        return difference.isHarmless || (pair_.before.isFixed() && !refusedBy(difference) &&
                                         areSpellingsConclusive(pair_.oldType(), pair_.newType()));
    }

    Provocation givingRefused(const FacetDifference& difference) const {
        const auto* name = difference.kind == FacetDifference::Kind::RemovedCode
                               ? std::get_if<datatypes::QName>(&difference.oldFacet->value.data())
                               : nullptr;
        if (name == nullptr) {
            return pair_.giving(*refusedBy(difference));
        }
        return [this, name](SampleItem& item, Sampler& sampler) {
            pair_.giving(sampler.prefixes.spell(name->namespaceUri, name->local))(item, sampler);
        };
    }

    bool suspect(const FacetDifference& difference, const Message& text, const Parts& parts) const {
        if (!refusedBy(difference)) {
            return pair_.findings.suspect(pair_.site, {text, parts.first, parts.second, {}, "cvc-assertions"});
        }
        return pair_.findings.suspect(pair_.site, {text, parts.first, parts.second, givingRefused(difference)});
    }

    bool record(const FacetDifference& difference, const Message& what, const Parts& parts) const {
        if (isHarmless(difference)) {
            pair_.findings.noteHarmless(pair_.site, message("Changed: %1", what), parts.first, parts.second);
            return false;
        }
        const std::optional<std::string> refused = refusedBy(difference);
        const Message text = refused ? message("No longer allowed: the value %1, since %2", quote(*refused), what)
                                     : message("Changed: %1", what);
        return suspect(difference, text, parts);
    }

    void recordCode(const FacetDifference& difference, const Message& owner, const Parts& parts) const {
        const Message text = difference.kind == FacetDifference::Kind::AddedCode
                                 ? message("Now allowed: the value %1 for %2", difference.newValue, owner)
                                 : message("No longer allowed: the value %1 for %2", difference.oldValue, owner);
        if (isHarmless(difference)) {
            pair_.findings.noteHarmless(pair_.site, text, parts.first, parts.second);
        } else {
            suspect(difference, text, parts);
        }
    }

    const ValuePair& pair_;
    const std::vector<FacetDifference>& differences_;
    std::optional<std::string> fixedRefusal_;
};

Message describeChosenType(const model::TypeDefinition& type) {
    return type.name != nullptr ? model::describe(type) : message("an anonymous type");
}

bool areReadDifferently(const datatypes::Datatype& before, const datatypes::Datatype& after) {
    if (before.primitive() != after.primitive() || before.whiteSpace() != after.whiteSpace() ||
        before.variety() != after.variety()) {
        return true;
    }
    if (before.itemType() != nullptr) {
        return areReadDifferently(*before.itemType(), *after.itemType());
    }
    return !std::ranges::equal(before.members(), after.members(),
                               [](const auto& was, const auto& is) { return !areReadDifferently(*was, *is); });
}

void noteReinterpretation(const ValuePair& pair) {
    const bool isTypeNameOnly = !pair.isReadDifferently();
    if (isTypeNameOnly && pair.oldType().nearestBuiltin() == pair.newType().nearestBuiltin()) {
        return;
    }
    // The assertions of a complex type read its simple content as $value.
    const bool isContent = pair.isText() && pair.site.oldType->kind == model::Kind::ComplexType;
    pair.findings.reinterpretations.push_back(
        {isContent ? pair.site.inType().end : pair.site.end, pair.subject, isTypeNameOnly});
}

} // namespace

bool ValuePair::isReadDifferently() const {
    return areReadDifferently(oldType(), newType());
}

Provocation ValuePair::giving(std::string text) const {
    return [this, pin = withText(std::move(text))](SampleItem& item, Sampler& sampler) { pin(holder(item), sampler); };
}

const std::vector<FacetDifference>& ValueChanges::differencesOf(const ValueRule& before, const ValueRule& after,
                                                                bool mayBeEmpty) {
    const auto [entry, isNew] = known_.try_emplace({before.type, after.type, mayBeEmpty});
    if (isNew) {
        const auto mapped = [this](std::string_view each) { return findings_.newNamespace(each); };
        entry->second = listDifferences(*before.type->datatype, *after.type->datatype, mapped);
        judgeDifferences(entry->second, *before.type->datatype, *after.type->datatype, mayBeEmpty);
    }
    return entry->second;
}

bool ValueChanges::areAlike(const ValueRule& before, const ValueRule& after) {
    return before.constraint == nullptr && after.constraint == nullptr &&
           findings_.haveSameName(*before.type, *after.type) && differencesOf(before, after, true).empty();
}

void ValueChanges::compareConstraints(const ComparisonSite& site, const Message& subject, const ValueRule& before,
                                      const ValueRule& after, const ValueHolder& holder) {
    if (before.constraint == nullptr && after.constraint == nullptr) {
        return;
    }
    const ValuePair pair{findings_, site, subject, before, after, holder};
    const bool haveBoth = before.constraint != nullptr && after.constraint != nullptr;
    const bool isValueSame = haveBoth && keyOfConstraint(pair, true) == keyOfConstraint(pair, false);
    if (!isValueSame) {
        findings_.reinterpretations.push_back({site.end, subject, false, !haveBoth && !pair.isText()});
    }
    if (!isValueSame || before.isFixed() != after.isFixed()) {
        recordConstraintChange(pair, isValueSame);
    } else if (after.isFixed() && pair.isReadDifferently()) {
        compareFixedSpellings(pair);
    }
}

bool ValueChanges::compareTypes(const ComparisonSite& site, const Message& subject, const ValueRule& before,
                                const ValueRule& after, const ValueHolder& holder) {
    const ValuePair pair{findings_, site, subject, before, after, holder};
    // An empty element takes its default, so the empty text shows nothing there.
    const std::vector<FacetDifference>& differences =
        differencesOf(before, after, !pair.isText() || after.constraint == nullptr);
    const bool isOfElement = pair.isText() && site.isDeclared() && site.oldType->name != nullptr;
    const model::TypeDefinition& was = isOfElement ? *site.oldType : *before.type;
    const model::TypeDefinition& is = isOfElement ? *site.newType : *after.type;
    const bool isRetyped = (was.name != nullptr || is.name != nullptr) && !findings_.haveSameName(was, is);
    const bool isRenamed = before.type->name != nullptr && after.type->name != nullptr &&
                           before.type->name->local != after.type->name->local;
    if (differences.empty() && !isRenamed) {
        return false;
    }
    const TypeChangeRecorder recorder(pair, differences);
    bool isBroken = false;
    if (isRetyped) {
        isBroken = recorder.recordRetyping(describeChosenType(was), describeChosenType(is));
    } else {
        recorder.recordEach();
        compareRoles(pair, subject);
    }
    noteReinterpretation(pair);
    return isBroken;
}

Provocation withText(std::string text) {
    return [text = std::move(text)](SampleItem& item, Sampler&) {
        item.value = text;
        item.isPinned = true;
    };
}

} // namespace xsd::comparison
