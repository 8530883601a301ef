#include "api/loaded_schema.h"
#include "compare/findings.h"
#include "compare/site_changes.h"
#include "compare/value_changes.h"
#include "compare/xsi_type_changes.h"
#include "model/describe.h"

#include <algorithm>

namespace xsd {
namespace {

using comparison::ComparisonSite;
using comparison::Findings;
using comparison::PathGraph;

/// For a change to a global element that leaves nothing below it to compare.
ComparisonSite rootSite(Findings& findings, const model::Component& element) {
    ComparisonSite site;
    site.end.node = findings.graph.add(element.name->local);
    findings.graph.link(PathGraph::root, site.end.node);
    return site;
}

void reachRoots(Findings& findings) {
    for (const model::Component* global : findings.oldSchema.globals) {
        const auto* before = global->as<model::ElementDeclaration>();
        if (before == nullptr || !findings.canOccur(*before)) {
            continue;
        }
        const model::ElementDeclaration* after = findings.newSchema.element(findings.inNew(*before->name));
        if (after != nullptr && !after->abstract) {
            const ComparisonSite site{nullptr, content::noNode, before, after, before->type, after->type};
            findings.graph.link(PathGraph::root, findings.reachElement(site));
            continue;
        }
        ComparisonSite site = rootSite(findings, *before);
        site.oldElement = before;
        site.oldType =
            findings.canOccur(*before->type) ? before->type : findings.sizes.smallest(findings.sizes.typesFor(*before));
        findings.suspect(site, {after != nullptr ? message("Now abstract: %1", model::describe(*before))
                                                 : message("No longer declared: %1", model::describe(*before)),
                                before, after});
    }
}

void noteNewRoots(Findings& findings) {
    for (const model::Component* global : findings.newSchema.globals) {
        const auto* after = global->as<model::ElementDeclaration>();
        if (after == nullptr) {
            continue;
        }
        const model::ElementDeclaration* before =
            findings.oldSchema.element(findings.inOld(*findings.fromNew(*after->name)));
        if (before == nullptr) {
            findings.noteHarmless(rootSite(findings, *after), message("Now declared: %1", model::describe(*after)),
                                  nullptr, after);
        } else if (before->abstract && !after->abstract) {
            findings.noteHarmless(rootSite(findings, *after),
                                  message("No longer abstract: %1", model::describe(*after)), before, after);
        }
    }
}

/// Compares each pair of elements, and each pair of types, once.
class SchemaWalk {
public:
    explicit SchemaWalk(Findings& findings) : findings_(findings), values_(findings), xsiTypes_(findings) {}

    void run() {
        reachRoots(findings_);
        noteNewRoots(findings_);
        visitAll();
        reachUnusedTypes();
        visitAll();
        comparison::compareWhatAssertionsRead(findings_, typeSites_);
    }

private:
    void visitAll() {
        while (const ComparisonSite* site = findings_.next()) {
            visit(*site);
        }
    }

    void visit(const ComparisonSite& site) {
        const bool canOccur = findings_.canOccur(*site.oldType);
        const bool isBroken = canOccur && compareText(findings_, values_, site);
        if (site.isDeclared() && site.reach != comparison::Reach::Unused) {
            xsiTypes_.compare(site, isBroken);
        }
        if (site.isDeclared()) {
            compareElements(findings_, site);
        }
        if (!comparedTypes_.insert(site.typeNode).second) {
            return;
        }
        compareAbstractness(findings_, site.inType());
        if (canOccur) {
            typeSites_.push_back(&site);
            compareAssertions(findings_, site.inType());
            compareAttributes(findings_, values_, site);
            compareChildren(findings_, site);
        }
    }

    /// A library of types may declare no element at all. Each type that nothing uses gets a stand-in for one.
    void reachUnusedTypes() {
        std::set<const model::Component*> used;
        for (const model::Reference& reference : findings_.oldSchema.references) {
            used.insert(reference.to);
        }
        for (const model::Component* global : findings_.oldSchema.globals) {
            const auto* before = global->as<model::TypeDefinition>();
            if (before == nullptr || !before->place || used.contains(before)) {
                continue;
            }
            const model::TypeDefinition* after = findings_.newSchema.type(findings_.inNew(*before->name));
            if (after != nullptr && !findings_.hasReached(*before, *after)) {
                model::ElementDeclaration& standIn = standIns_.emplace_back();
                standIn.name = before->name;
                standIn.type = before;
                findings_.reachType(
                    {nullptr, content::noNode, &standIn, nullptr, before, after, comparison::Reach::Unused});
            }
        }
    }

    Findings& findings_;
    comparison::ValueChanges values_;
    comparison::XsiTypeChanges xsiTypes_;
    std::set<PathGraph::Node> comparedTypes_;
    std::vector<const ComparisonSite*> typeSites_;
    std::deque<model::ElementDeclaration> standIns_;
};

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
    Findings findings(oldSchema, newSchema, namespaces, options);
    SchemaWalk(findings).run();
    std::vector<SchemaChange> changes = findings.takeChanges();
    if (options.stop.stop_requested()) {
        return {Status::Cancelled};
    }
    return {Status::Valid, {}, std::move(changes)};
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
