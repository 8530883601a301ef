#include "check/attribute_sets.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "model/values.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::check {
namespace {

using model::AttributeUse;

class AttributeRestrictionChecker {
public:
    AttributeRestrictionChecker(const model::Schema& schema, const AttributeSet& derived, const AttributeSet& base,
                                Reporter& reporter)
        : schema_(schema), derived_(derived), base_(base), reporter_(reporter) {}

    void run() {
        std::unordered_map<const Name*, const AttributeUse*> unmatched;
        for (const AttributeUse* use : base_.uses) {
            unmatched.emplace(use->name, use);
        }
        for (const AttributeUse* use : derived_.uses) {
            const auto inherited = unmatched.extract(use->name);
            if (inherited.empty()) {
                checkAgainstWildcard(*use);
            } else if (inherited.mapped() != use && !use->broken && !inherited.mapped()->broken) {
                checkAgainstUse(*use, *inherited.mapped());
            }
        }
        for (const AttributeUse* use : base_.uses) {
            if (use->required && unmatched.contains(use->name)) {
                // derivation-ok-restriction.3
                refuse("derivation-ok-restriction.3", derived_.owner, *use,
                       message("A restriction cannot remove %1, which %2 requires", describe(*use), baseName()));
            }
        }
        checkWildcard();
    }

private:
    Message baseName() const {
        return base_.owner.name == derived_.owner.name ? message("the original") : describe(base_.owner);
    }

    /// A `culprit` that comes from an attribute group is not at fault there, so the error is put on the derived type.
    void refuse(std::string_view code, const model::Component& culprit, const model::Component& rule, Message text) {
        const bool isOwn = &culprit == &derived_.owner || culprit.parent == &derived_.owner;
        reporter_.error(code, isOwn ? culprit.place : derived_.owner.place, std::move(text))
            .related(isOwn ? Place() : culprit.place, message("Declared here"))
            .related(rule.place, message("The base's declaration is here"));
    }

    // derivation-ok-restriction.2.1
    void checkAgainstUse(const AttributeUse& use, const AttributeUse& inherited) {
        const model::SimpleType& type = *use.declaration->type;
        const model::SimpleType& inheritedType = *inherited.declaration->type;
        const model::ValueConstraint* value = use.effectiveValueConstraint();
        const model::ValueConstraint* inheritedValue = inherited.effectiveValueConstraint();
        // The draft of April 2000 looks only at the type (section 5.11).
        const bool keepsUse = !model::isOfApril2000(derived_.owner);
        if (keepsUse && inherited.required && !use.required) {
            refuse("derivation-ok-restriction.2.1.1", use, inherited,
                   message("A restriction cannot make %1 optional, since %2 requires it", describe(use), baseName()));
        } else if (!type.broken && !inheritedType.broken && !model::isValidlyDerived(type, inheritedType)) {
            refuse("derivation-ok-restriction.2.1.2", use, inherited,
                   message("A restriction can only narrow %1, but %2 is not derived from the base's %3", describe(use),
                           type.name != nullptr ? describe(type) : message("its type"),
                           inheritedType.name != nullptr ? describe(inheritedType) : message("anonymous type")));
        } else if (keepsUse && inheritedValue != nullptr && inheritedValue->fixed &&
                   (value == nullptr || !value->fixed ||
                    !model::haveSameValue(schema_, *value, type, *inheritedValue, inheritedType))) {
            refuse("derivation-ok-restriction.2.1.3", use, inherited,
                   message("A restriction must keep %1 fixed at %2, as it is in %3", describe(use),
                           quote(inheritedValue->lexicalForm), baseName()));
        } else if (use.inheritable != inherited.inheritable) {
            refuse("derivation-ok-restriction.3", use, inherited,
                   message("A restriction cannot change whether %1 is inheritable", describe(use)));
        }
    }

    // derivation-ok-restriction.2.2
    void checkAgainstWildcard(const AttributeUse& use) {
        if (!use.broken && (base_.wildcard == nullptr || !base_.wildcard->allows(use.name, use.name->namespaceUri))) {
            refuse("derivation-ok-restriction.2.2", use, base_.wildcard != nullptr ? *base_.wildcard : base_.owner,
                   message("A restriction cannot add %1, which %2 does not allow", describe(use), baseName()));
        }
    }

    // derivation-ok-restriction.4
    void checkWildcard() {
        if (derived_.wildcard == nullptr) {
            return;
        }
        const model::Wildcard& wildcard = *derived_.wildcard;
        if (base_.wildcard == nullptr) {
            refuse("derivation-ok-restriction.4.1", wildcard, base_.owner,
                   message("A restriction cannot add an attribute wildcard, and %1 has none", baseName()));
        } else if (!wildcard.constraint.isSubsetOf(base_.wildcard->constraint)) {
            refuse("derivation-ok-restriction.4.2", wildcard, *base_.wildcard,
                   message("This attribute wildcard (%1) allows names that the one in %2 (%3) does not",
                           describe(wildcard.constraint), baseName(), describe(base_.wildcard->constraint)));
        } else if (wildcard.processContents < base_.wildcard->processContents && !model::isOfApril2000(wildcard)) {
            refuse("derivation-ok-restriction.4.3", wildcard, *base_.wildcard,
                   message("The processContents of this attribute wildcard is weaker than in %1", baseName()));
        }
    }

    const model::Schema& schema_;
    const AttributeSet& derived_;
    const AttributeSet& base_;
    Reporter& reporter_;
};

bool isId(const AttributeUse* use) {
    return use->declaration->type->datatype->isAtomic(datatypes::Builtin::Id);
}

} // namespace

void checkSingleId(const model::Schema& schema, const AttributeSet& attributes, Reporter& reporter) {
    const auto& uses = attributes.uses;
    const auto first = std::ranges::find_if(uses, isId);
    if (schema.version != Version::Xsd10 || first == uses.end() || model::isOfDraft(attributes.owner)) {
        return;
    }
    const auto second = std::find_if(first + 1, uses.end(), isId);
    if (second != uses.end()) {
        const bool isType = attributes.owner.kind == model::Kind::ComplexType;
        // Reported on the attribute, so that the types that inherit the pair add nothing.
        reporter
            .error(isType ? "ct-props-correct.5" : "ag-props-correct.3",
                   (*second)->place ? (*second)->place : attributes.owner.place,
                   message("An element can have only one ID attribute, but both %1 and %2 are IDs",
                           quote(model::displayName(**first)), quote(model::displayName(**second))))
            .related(attributes.owner.place, message("They meet here"));
    }
}

void checkAttributeRestriction(const model::Schema& schema, const AttributeSet& derived, const AttributeSet& base,
                               Reporter& reporter) {
    AttributeRestrictionChecker(schema, derived, base, reporter).run();
}

} // namespace xsd::check
