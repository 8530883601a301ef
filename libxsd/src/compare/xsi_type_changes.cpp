#include "compare/xsi_type_changes.h"

#include "compare/subjects.h"
#include "model/derivation.h"
#include "model/describe.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

auto derivationsIn(const model::Schema& schema) {
    std::map<const model::TypeDefinition*, std::vector<const model::TypeDefinition*>> derived;
    for (const model::Component* global : schema.globals) {
        const auto* type = global->as<model::TypeDefinition>();
        const model::TypeDefinition* base = type != nullptr ? type->base : nullptr;
        while (base != nullptr && schema.type(base->name) != base) {
            base = base->base;
        }
        if (base != nullptr) {
            derived[base].push_back(type);
        }
    }
    return derived;
}

int bitsOf(model::DerivationSet blocked) {
    return (blocked.contains(model::Derivation::Extension) ? 1 : 0) +
           (blocked.contains(model::Derivation::Restriction) ? 2 : 0);
}

model::DerivationSet blockedAt(const model::ElementDeclaration* element, const model::TypeDefinition& type) {
    return model::prohibitedSubstitutions(type) | (element != nullptr ? element->block : model::DerivationSet());
}

void noteUnblocking(Findings& findings, const ComparisonSite& site) {
    const model::Component* before = site.oldElement;
    const model::Component* after = site.newElement;
    if (bitsOf(site.oldElement->block) == bitsOf(site.newElement->block)) {
        before = site.oldType;
        after = site.newType;
    }
    if (findings.haveSameName(*before, *after)) {
        findings.noteHarmless(site, message("Blocks fewer derived types: %1", describeDeclaration(*before)), before,
                              after);
    }
}

} // namespace

XsiTypeChanges::XsiTypeChanges(Findings& findings)
    : findings_(findings),
      oldDerived_(derivationsIn(findings.oldSchema)),
      newDerived_(derivationsIn(findings.newSchema)) {}

XsiTypeChanges::FamilyKey XsiTypeChanges::keyOf(const Family& family) {
    return {family.oldBase, family.newBase, bitsOf(family.oldBlocked), bitsOf(family.newBlocked)};
}

const model::TypeDefinition* XsiTypeChanges::counterpartOf(const model::TypeDefinition& type) const {
    return findings_.newSchema.type(findings_.inNew(*type.name));
}

void XsiTypeChanges::compare(const ComparisonSite& site, bool isRetypingKnown) {
    const Family family{site.oldType, site.newType, blockedAt(site.oldElement, *site.oldType),
                        blockedAt(site.newElement, *site.newType)};
    if (site.newElement != nullptr && newDerived_.contains(site.newType) &&
        (bitsOf(family.oldBlocked) & ~bitsOf(family.newBlocked)) != 0) {
        noteUnblocking(findings_, site);
    }
    const bool isNeeded = !findings_.canOccur(*site.oldType);
    ComparisonSite named = site;
    named.reach = isNeeded ? site.reach : Reach::XsiType;
    if (!isNeeded && !isRetypingKnown && site.oldType->name != nullptr && site.oldType->place) {
        compareOwnType(named, family);
    }
    if (site.oldType->name != nullptr) {
        findings_.graph.link(site.end.node, visit(named, family), !isNeeded);
    }
}

/// A document may name the very type that the element has anyway.
void XsiTypeChanges::compareOwnType(const ComparisonSite& site, const Family& family) {
    const model::TypeDefinition& type = *site.oldType;
    ComparisonSite named = site;
    named.newType = counterpartOf(type);
    if (named.newType == site.newType) {
        return;
    }
    if (named.newType != nullptr && model::isValidlyDerived(*named.newType, *site.newType, family.newBlocked)) {
        findings_.graph.link(site.end.node, findings_.reachType(named), true);
        return;
    }
    const auto provoke = [&type](SampleItem& item, Sampler& sampler) {
        item.attributes.push_back({.namespaceUri = std::string(uri::xsi),
                                   .local = "type",
                                   .value = sampler.prefixes.spell(type.name->namespaceUri, type.name->local)});
    };
    const Message successor =
        site.newType->name != nullptr ? model::describe(*site.newType) : message("an anonymous type");
    findings_.suspect(site, {message("No longer a choice for xsi:type: %1, since %2 now has %3", model::describe(type),
                                     describeDeclaration(*site.oldElement), successor),
                             site.oldElement, site.newElement, provoke});
}

/// Whether each type below the old base derives, in the new schema, from the counterpart of its own base.
bool XsiTypeChanges::isKeptWhole(const Family& family) {
    if (const auto known = keptWhole_.find(keyOf(family)); known != keptWhole_.end()) {
        return known->second;
    }
    const bool isKept = std::ranges::all_of(oldDerived_[family.oldBase], [&](const model::TypeDefinition* type) {
        if (!model::isValidlyDerived(*type, *family.oldBase, family.oldBlocked)) {
            return true;
        }
        const model::TypeDefinition* counterpart = counterpartOf(*type);
        return counterpart != nullptr && model::isValidlyDerived(*counterpart, *family.newBase, family.newBlocked) &&
               isKeptWhole({type, counterpart, family.oldBlocked, family.newBlocked});
    });
    keptWhole_.emplace(keyOf(family), isKept);
    return isKept;
}

PathGraph::Node XsiTypeChanges::visit(const ComparisonSite& site, const Family& family) {
    const auto [entry, isNew] = nodes_.try_emplace({keyOf(family), site.reach});
    if (!isNew) {
        return entry->second;
    }
    entry->second = findings_.graph.add();
    ComparisonSite member = site;
    member.end = {entry->second, {}};
    for (const model::TypeDefinition* type : oldDerived_[family.oldBase]) {
        if (model::isValidlyDerived(*type, *family.oldBase, family.oldBlocked)) {
            visitMember(member, family, *type);
        }
    }
    if (site.reach == Reach::Ordinary) {
        noteNewMembers(member, family);
    }
    return entry->second;
}

void XsiTypeChanges::visitMember(ComparisonSite site, const Family& family, const model::TypeDefinition& type) {
    site.oldType = &type;
    site.newType = counterpartOf(type);
    const bool isKept =
        site.newType != nullptr && model::isValidlyDerived(*site.newType, *family.newBase, family.newBlocked);
    if (type.place && isKept) {
        findings_.graph.link(site.end.node, findings_.reachType(site));
    } else if (type.place && findings_.canOccur(type)) {
        findings_.suspect(site,
                          {message("No longer a choice for xsi:type: %1", model::describe(type)), &type, site.newType});
    }
    Family below{&type, site.newType, family.oldBlocked, family.newBlocked};
    if (!isKept || !isKeptWhole(below)) {
        below.newBase = family.newBase;
    }
    findings_.graph.link(site.end.node, visit(site, below));
}

/// Where documents must name a type, one more to choose from is like one more branch of a choice.
void XsiTypeChanges::noteNewMembers(const ComparisonSite& site, const Family& family) {
    const auto members = newDerived_.find(counterpartOf(*family.oldBase));
    if (members == newDerived_.end()) {
        return;
    }
    for (const model::TypeDefinition* type : members->second) {
        const bool isNew = findings_.oldSchema.type(findings_.inOld(*findings_.fromNew(*type->name))) == nullptr;
        if (isNew && model::isValidlyDerived(*type, *family.newBase, family.newBlocked)) {
            findings_.noteHarmless(site, message("Now a choice for xsi:type: %1", model::describe(*type)),
                                   family.oldBase, type);
        }
    }
}

} // namespace xsd::comparison
