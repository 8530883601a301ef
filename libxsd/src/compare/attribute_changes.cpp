#include "compare/site_changes.h"
#include "compare/subjects.h"
#include "compare/value_changes.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace xsd::comparison {
namespace {

/// Whether a type allows or requires an attribute of some name, and with which values.
struct AttributeAdmission {
    bool isAllowed = false;
    bool isRequired = false;
    ValueRule rule;
    /// Null unless the type declares it.
    const model::AttributeUse* use = nullptr;
};

/// The attributes of one type.
struct AttributeSet {
    explicit AttributeSet(const model::TypeDefinition& type) {
        if (const auto* complex = type.as<model::ComplexType>()) {
            uses = complex->attributeUses;
            wildcard = complex->attributeWildcard;
        }
        for (const model::AttributeUse* use : uses) {
            byName.emplace(use->name, use);
        }
    }

    std::span<const model::AttributeUse* const> uses;
    std::unordered_map<const Name*, const model::AttributeUse*> byName;
    const model::Wildcard* wildcard = nullptr;
};

AttributeAdmission admissionOf(const model::Schema& schema, const AttributeSet& attributes, const Name* name,
                               std::string_view namespaceUri) {
    if (const auto entry = attributes.byName.find(name); entry != attributes.byName.end()) {
        const model::AttributeUse* use = entry->second;
        return {true, use->required, {use, use->declaration->type, use->effectiveValueConstraint()}, use};
    }
    const model::Wildcard* wildcard = attributes.wildcard;
    if (wildcard == nullptr || !wildcard->allows(name, namespaceUri)) {
        return {.rule = {wildcard}};
    }
    if (const model::AttributeDeclaration* global = schema.attribute(name);
        global != nullptr && wildcard->processContents != model::ProcessContents::Skip) {
        return {true, false, {global, global->type, global->valueConstraint ? &*global->valueConstraint : nullptr}};
    }
    return {wildcard->processContents != model::ProcessContents::Strict, false, {wildcard, schema.anySimpleType}};
}

void dropAttribute(SampleItem& item, const Name& name) {
    item.attributes.remove_if([&name](const SampleItem& each) { return each.is(name); });
}

class AttributeComparer {
public:
    AttributeComparer(Findings& findings, ValueChanges& values, const ComparisonSite& site)
        : findings_(findings), values_(values), site_(site), old_(*site.oldType), new_(*site.newType) {}

    void run() {
        for (const model::AttributeUse* use : old_.uses) {
            visit(*findings_.fromOld(*use->name));
        }
        for (const model::AttributeUse* use : new_.uses) {
            visit(*findings_.fromNew(*use->name));
        }
        if (old_.wildcard != nullptr) {
            tryOnWildcard();
        }
        if (!hasWildcardSuspicion_ && !haveSameMeaning(findings_, old_.wildcard, new_.wildcard)) {
            findings_.noteHarmless(site_.inType("@*"), message("Changed: %1", describeWildcardChange()), old_.wildcard,
                                   new_.wildcard);
        }
    }

private:
    void tryOnWildcard() {
        for (const Name* name : findings_.wildcardProbes) {
            visit(*name);
        }
        for (const Name* name : findings_.globalAttributes) {
            visit(*name);
        }
    }

    Message describeWildcardChange() const {
        const Declarer declarer = declarerOf(findings_, site_, old_.wildcard, new_.wildcard);
        return describeTransition(message("the attribute wildcard of %1", declarer.description),
                                  describeWildcard(old_.wildcard), describeWildcard(new_.wildcard));
    }

    void visit(const Name& name) {
        if (name.namespaceUri == uri::xsi || !seen_.insert(&name).second) {
            return;
        }
        const AttributeAdmission before =
            admissionOf(findings_.oldSchema, old_, findings_.inOld(name), name.namespaceUri);
        const AttributeAdmission after =
            admissionOf(findings_.newSchema, new_, findings_.inNew(name), findings_.newNamespace(name.namespaceUri));
        const bool isPresenceSame = before.isAllowed == after.isAllowed && before.isRequired == after.isRequired;
        if (!isPresenceSame || (before.use == nullptr) != (after.use == nullptr)) {
            comparePresence(name, before, after);
        }
        if (before.isAllowed && after.isAllowed && !values_.areAlike(before.rule, after.rule)) {
            compareValues(name, before, after);
        }
    }

    ValueHolder holderOf(const Name& name, const AttributeAdmission& before) const {
        return [&name, type = before.rule.type](SampleItem& item) -> SampleItem& {
            dropAttribute(item, name);
            SampleItem& attribute = item.attributes.emplace_back(SampleItem::named(name));
            attribute.type = type;
            return attribute;
        };
    }

    /// A change to a sample that gives it the attribute.
    Provocation adding(const Name& name, const AttributeAdmission& before) const {
        return [&name, rule = before.rule, holder = holderOf(name, before)](SampleItem& item, Sampler& sampler) {
            holder(item).value = rule.constraint != nullptr
                                     ? rule.constraint->lexicalForm
                                     : sampler.value(*rule.type->datatype, name.local).value_or("");
        };
    }

    void comparePresence(const Name& name, const AttributeAdmission& before, const AttributeAdmission& after) {
        if (before.use == nullptr && after.use == nullptr) {
            if (before.isAllowed) {
                hasWildcardSuspicion_ = true;
                findings_.suspect(site_.inType("@*"),
                                  {message("No longer allowed: some attributes, since %1", describeWildcardChange()),
                                   old_.wildcard, new_.wildcard, adding(name, before)});
            }
            return;
        }
        const Declarer declarer = declarerOf(findings_, site_, before.use, after.use);
        const Message subject = message("attribute %1 of %2", quote(name.local), declarer.description);
        const ComparisonSite site = site_.inType('@' + std::string(name.local));
        const ChangedPart oldPart = before.use != nullptr ? before.use : declarer.oldType;
        const ChangedPart newPart = after.use != nullptr ? after.use : declarer.newType;
        if (after.isRequired && !before.isRequired) {
            const auto provoke = [&](SampleItem& item, Sampler&) { dropAttribute(item, name); };
            findings_.suspect(site, {message("Now required: %1", subject), oldPart, newPart, provoke});
        } else if (!after.isAllowed) {
            findings_.suspect(site,
                              {message("No longer allowed: %1", subject), oldPart, newPart, adding(name, before)});
        } else {
            findings_.noteHarmless(site, describeRelaxation(before, after, subject), oldPart, newPart);
        }
        if (!before.isAllowed && after.rule.constraint != nullptr) {
            findings_.reinterpretations.push_back({site.end, subject, false, true});
        }
    }

    static Message describeRelaxation(const AttributeAdmission& before, const AttributeAdmission& after,
                                      const Message& subject) {
        if (!before.isAllowed) {
            return message("Now allowed: %1", subject);
        }
        if (after.use == nullptr) {
            return message("Now left to a wildcard: %1", subject);
        }
        return before.use == nullptr ? message("Now declared: %1", subject) : message("Now optional: %1", subject);
    }

    /// Null for a wildcard.
    static const model::Component* declarationOf(const AttributeAdmission& admission) {
        return admission.use != nullptr ? admission.use->declaration
                                        : admission.rule.declaration->as<model::AttributeDeclaration>();
    }

    void compareValues(const Name& name, AttributeAdmission before, AttributeAdmission after) {
        const ComparisonSite site = site_.inType('@' + std::string(name.local));
        const ValueHolder holder = holderOf(name, before);
        const Declarer declarer = before.use != nullptr || after.use != nullptr
                                      ? declarerOf(findings_, site_, before.use, after.use)
                                      : declarerOf(findings_, site_, old_.wildcard, new_.wildcard);
        Message subject = message("attribute %1 of %2", quote(name.local), declarer.description);
        values_.compareConstraints(site, subject, before.rule, after.rule, holder);
        const model::Component* oldDeclaration = declarationOf(before);
        const model::Component* newDeclaration = declarationOf(after);
        if (oldDeclaration != nullptr && newDeclaration != nullptr) {
            subject = describeDeclaration(*oldDeclaration);
            before.rule.declaration = oldDeclaration;
            after.rule.declaration = newDeclaration;
        }
        values_.compareTypes(site, subject, before.rule, after.rule, holder);
    }

    Findings& findings_;
    ValueChanges& values_;
    const ComparisonSite& site_;
    const AttributeSet old_;
    const AttributeSet new_;
    std::unordered_set<const Name*> seen_;
    bool hasWildcardSuspicion_ = false;
};

} // namespace

void compareAttributes(Findings& findings, ValueChanges& values, const ComparisonSite& site) {
    AttributeComparer(findings, values, site).run();
}

} // namespace xsd::comparison
