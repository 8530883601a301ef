#include "api/loaded_schema.h"
#include "compare/findings.h"
#include "model/describe.h"

#include <algorithm>

namespace xsd {
namespace {

void reachRoots(comparison::Findings& findings) {
    for (const model::Component* global : findings.oldSchema.globals) {
        const auto* before = global->as<model::ElementDeclaration>();
        if (before == nullptr || findings.sizes.of(*before) == generate::Sizes::endless) {
            continue;
        }
        const model::ElementDeclaration* after = findings.newSchema.element(findings.inNew(*before->name));
        if (after != nullptr && !after->abstract) {
            findings.reach({nullptr, content::noNode, before, after, before->type, after->type});
        } else {
            findings.suspect(
                {nullptr, content::noNode, before, after, findings.sizes.smallest(findings.sizes.typesFor(*before))},
                {after != nullptr ? message("Now abstract: %1", model::describe(*before))
                                  : message("No longer declared: %1", model::describe(*before)),
                 before, after});
        }
    }
    for (const model::Component* global : findings.newSchema.globals) {
        if (global->kind == model::Kind::Element &&
            findings.oldSchema.element(findings.inOld(*findings.fromNew(*global->name))) == nullptr) {
            findings.noteHarmless(message("Now declared: %1", model::describe(*global)), nullptr, global);
        }
    }
}

std::set<std::string> namespacesOnlyIn(const Schema& one, const Schema& other) {
    std::set<std::string> namespaces;
    for (const auto& document : one.loaded().components.documents) {
        namespaces.insert(document->targetNamespace);
    }
    for (const auto& document : other.loaded().components.documents) {
        namespaces.erase(document->targetNamespace);
    }
    namespaces.erase("");
    return namespaces;
}

} // namespace

Comparison compare(const Schema& oldSchema, const Schema& newSchema, const NamespaceMap& namespaces,
                   const Options& options) {
    for (const Schema* schema : {&oldSchema, &newSchema}) {
        if (schema->status() != Status::Valid || schema->documents().empty()) {
            return {schema->status() != Status::Valid ? schema->status() : Status::Unreadable, schema->diagnostics()};
        }
    }
    comparison::Findings findings(oldSchema, newSchema, namespaces, options);
    reachRoots(findings);
    std::set<std::pair<const model::TypeDefinition*, const model::TypeDefinition*>> comparedTypes;
    while (const comparison::ComparisonSite* site = findings.next()) {
        compareElements(findings, *site);
        if (findings.sizes.of(*site->oldType) != generate::Sizes::endless &&
            comparedTypes.emplace(site->oldType, site->newType).second) {
            compareTypes(findings, *site);
            compareAttributes(findings, *site);
            compareChildren(findings, *site);
        }
    }
    if (options.stop.stop_requested()) {
        return {Status::Cancelled};
    }
    std::ranges::stable_sort(findings.changes, {}, &SchemaChange::effect);
    return {Status::Valid, {}, std::move(findings.changes)};
}

NamespaceMap suggestNamespaceMap(const Schema& oldSchema, const Schema& newSchema) {
    NamespaceMap map;
    std::set<std::string> added = namespacesOnlyIn(newSchema, oldSchema);
    for (const std::string& gone : namespacesOnlyIn(oldSchema, newSchema)) {
        const auto sharedStart = [&](const std::string& each) {
            return std::ranges::mismatch(gone, each).in1 - gone.begin();
        };
        if (const auto nearest = std::ranges::max_element(added, {}, sharedStart); nearest != added.end()) {
            map.emplace(gone, added.extract(nearest).value());
        }
    }
    return map;
}

} // namespace xsd
