#include "compare/findings.h"
#include "compare/value_changes.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

/// Whether a type allows or requires an attribute of some name, and with which values.
struct AttributeAdmission {
    bool isAllowed = false;
    bool isRequired = false;
    ValueRule rule;
};

AttributeAdmission admissionOf(const model::Schema& schema, const model::TypeDefinition& type, const Name* name,
                               std::string_view namespaceUri) {
    const auto* complex = type.as<model::ComplexType>();
    if (complex == nullptr) {
        return {};
    }
    if (const auto use = std::ranges::find(complex->attributeUses, name, &model::Component::name);
        use != complex->attributeUses.end()) {
        return {true, (*use)->required, {*use, (*use)->declaration->type, (*use)->effectiveValueConstraint()}};
    }
    const model::Wildcard* wildcard = complex->attributeWildcard;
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

std::vector<const Name*> attributeNames(Findings& findings, const ComparisonSite& site) {
    std::vector<const Name*> names;
    const auto add = [&](const Name* name) {
        if (name->namespaceUri != uri::xsi && std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    };
    const auto* oldType = site.oldType->as<model::ComplexType>();
    if (oldType != nullptr) {
        for (const model::AttributeUse* use : oldType->attributeUses) {
            add(findings.fromOld(*use->name));
        }
    }
    if (const auto* newType = site.newType->as<model::ComplexType>()) {
        for (const model::AttributeUse* use : newType->attributeUses) {
            add(findings.fromNew(*use->name));
        }
    }
    if (oldType == nullptr || oldType->attributeWildcard == nullptr) {
        return names;
    }
    std::ranges::for_each(findings.wildcardProbes, add);
    for (const model::Component* global : findings.oldSchema.symbols(model::SymbolSpace::Attribute)) {
        if (global != nullptr) {
            add(findings.fromOld(*global->name));
        }
    }
    for (const model::Component* global : findings.newSchema.symbols(model::SymbolSpace::Attribute)) {
        if (global != nullptr) {
            add(findings.fromNew(*global->name));
        }
    }
    return names;
}

} // namespace

void compareAttributes(Findings& findings, const ComparisonSite& site) {
    for (const Name* name : attributeNames(findings, site)) {
        const AttributeAdmission before =
            admissionOf(findings.oldSchema, *site.oldType, findings.inOld(*name), name->namespaceUri);
        const AttributeAdmission after = admissionOf(findings.newSchema, *site.newType, findings.inNew(*name),
                                                     findings.newNamespace(name->namespaceUri));
        const bool isProbe = before.rule.owner != nullptr && before.rule.owner->kind != model::Kind::AttributeUse &&
                             (after.rule.owner == nullptr || after.rule.owner->kind == model::Kind::Wildcard);
        const Message subject = isProbe ? message("an attribute that the wildcard of %1 allows", describeSite(site))
                                        : message("attribute %1 of %2", quote(name->local), describeSite(site));
        const bool isRelaxed = after.isAllowed && (before.isRequired ? !after.isRequired : !before.isAllowed);
        const auto holder = [&](SampleItem& item) -> SampleItem& {
            dropAttribute(item, *name);
            SampleItem& attribute = item.attributes.emplace_back(SampleItem::named(*name));
            attribute.type = before.rule.type;
            return attribute;
        };
        if (after.isRequired && !before.isRequired) {
            findings.suspect(site, {message("Now required: %1", subject), before.rule.owner, after.rule.owner,
                                    [&](SampleItem& item, Sampler&) { dropAttribute(item, *name); }});
        } else if (isRelaxed) {
            findings.noteHarmless(before.isRequired ? message("Now optional: %1", subject)
                                                    : message("Now allowed: %1", subject),
                                  site.oldType, after.rule.owner);
        }
        if (before.isAllowed && after.isAllowed) {
            compareValues(findings, site, subject, before.rule, after.rule, holder);
        } else if (before.isAllowed) {
            findings.suspect(site, {message("No longer allowed: %1", subject), before.rule.owner, after.rule.owner,
                                    [&](SampleItem& item, Sampler& sampler) {
                                        holder(item).value =
                                            before.rule.constraint != nullptr
                                                ? before.rule.constraint->lexicalForm
                                                : sampler.value(*before.rule.type->datatype, name->local).value_or("");
                                    }});
        }
    }
}

} // namespace xsd::comparison
