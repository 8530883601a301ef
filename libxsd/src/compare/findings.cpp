#include "compare/findings.h"

#include "api/loaded_schema.h"
#include "validate/compiled_schema.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using Effect = SchemaChange::Effect;

Location locationIn(const model::Schema& schema, std::initializer_list<ChangedPart> candidates) {
    for (const ChangedPart& part : candidates) {
        if (part.place) {
            return {part.place.source->shared_from_this(), part.place.span};
        }
    }
    return {schema.documents.front()->source, {}};
}

/// Whether assertions or keys may forbid children that the content model accepts.
bool hasFurtherRules(const ComparisonSite& site) {
    for (const ComparisonSite* step = &site; step != nullptr; step = step->parent) {
        const auto* type = step->oldType->as<model::ComplexType>();
        if (!step->oldElement->identityConstraints.empty() || (type != nullptr && !type->assertions.empty())) {
            return true;
        }
    }
    return false;
}

Effect effectOfBreakAt(const ComparisonSite& site) {
    return site.reach == Reach::Ordinary ? Effect::Breaking : Effect::BreaksXsiType;
}

} // namespace

Findings::Findings(const Schema& oldLoaded, const Schema& newLoaded, const NamespaceMap& namespaces,
                   const Options& options)
    : oldSchema(oldLoaded.loaded().components),
      newSchema(newLoaded.loaded().components),
      sizes(oldSchema),
      old_(oldLoaded),
      new_(newLoaded),
      namespaces_(namespaces),
      options_(options) {
    findWildcardProbes();
    for (const model::Schema* schema : {&oldSchema, &newSchema}) {
        for (const model::Component* global : schema->globals) {
            if (global->kind == model::Kind::Attribute) {
                globalAttributes.push_back(oldSpelling(*global->name, schema == &oldSchema));
            }
        }
    }
}

/// Nothing unless the component is a global element that can tell a wildcard's old and new meaning apart.
std::optional<Findings::ProbeKind> Findings::probeKindOf(const model::Component& component, bool isOld) {
    const auto* element = component.global ? component.as<model::ElementDeclaration>() : nullptr;
    if (element == nullptr) {
        return std::nullopt;
    }
    if (isOld) {
        return sizes.of(*element) != generate::Sizes::endless ? std::optional(ProbeKind::Old) : std::nullopt;
    }
    if (element->type == newSchema.anyType) {
        return std::nullopt;
    }
    return oldSchema.element(inOld(*fromNew(*element->name))) != nullptr ? ProbeKind::NewAndOld : ProbeKind::NewOnly;
}

void Findings::findWildcardProbes() {
    std::set<std::string> spaces{"", "urn:example:other"};
    std::set<std::pair<std::string_view, ProbeKind>> kinds;
    for (const model::Schema* schema : {&oldSchema, &newSchema}) {
        const bool isOld = schema == &oldSchema;
        for (const auto& component : schema->components) {
            if (const std::optional<ProbeKind> kind = probeKindOf(*component, isOld)) {
                const Name* name = oldSpelling(*component->name, isOld);
                spaces.emplace(name->namespaceUri);
                if (kinds.emplace(name->namespaceUri, *kind).second) {
                    wildcardProbes.push_back(name);
                }
            } else if (const auto* wildcard = component->as<model::Wildcard>()) {
                for (const std::string& listed : wildcard->constraint.namespaces) {
                    spaces.emplace(oldSpelling({listed, "anything"}, isOld)->namespaceUri);
                }
                for (const Name* disallowed : wildcard->constraint.disallowedNames) {
                    wildcardProbes.push_back(oldSpelling(*disallowed, isOld));
                }
            }
        }
    }
    for (const std::string& space : spaces) {
        // The old schema's documents have no reason to use the namespace that replaces theirs.
        if (fromNew({space, "anything"})->namespaceUri == space) {
            wildcardProbes.insert(wildcardProbes.begin(), names.intern(space, "anything"));
        }
    }
}

std::string_view Findings::newNamespace(std::string_view oldNamespace) const {
    const auto mapped = namespaces_.find(oldNamespace);
    return mapped != namespaces_.end() ? mapped->second : oldNamespace;
}

const Name* Findings::fromNew(const Name& name) {
    const auto mapped =
        std::ranges::find_if(namespaces_, [&](const auto& entry) { return entry.second == name.namespaceUri; });
    return names.intern(mapped != namespaces_.end() ? mapped->first : name.namespaceUri, name.local);
}

const content::ContentModel& Findings::modelIn(const Schema& schema, const model::TypeDefinition& type) const {
    const auto* complex = type.as<model::ComplexType>();
    return complex != nullptr ? schema.loaded().compiled->contentModels().of(*complex) : noChildren_;
}

PathGraph::Node Findings::typeNodeOf(const ComparisonSite& site) {
    const auto [entry, isNew] = typeNodes_.try_emplace({site.oldType, site.newType});
    if (isNew) {
        entry->second = graph.add();
    }
    return entry->second;
}

void Findings::queue(const ComparisonSite& site, Pair elements) {
    const auto [entry, isNew] = met_.try_emplace({elements, {site.oldType, site.newType}}, site.reach);
    if (isNew || site.reach < entry->second) {
        entry->second = site.reach;
        sites_.at(static_cast<std::size_t>(site.reach)).push_back(site);
    }
}

PathGraph::Node Findings::reachElement(ComparisonSite site) {
    const auto [entry, isNew] = elementNodes_.try_emplace({site.oldElement, site.newElement});
    if (isNew) {
        entry->second = graph.add(site.oldElement->name->local);
    }
    site.end = {entry->second, {}};
    site.typeNode = typeNodeOf(site);
    graph.link(site.end.node, site.typeNode);
    queue(site, entry->first);
    return site.end.node;
}

PathGraph::Node Findings::reachType(ComparisonSite site) {
    site.typeNode = typeNodeOf(site);
    // Only a default or a fixed value makes the types mean something else in this element than in any other.
    const bool hasValue =
        site.oldElement->valueConstraint || (site.newElement != nullptr && site.newElement->valueConstraint);
    queue(site.inType(), hasValue ? Pair(site.oldElement, site.newElement) : Pair());
    return site.typeNode;
}

const ComparisonSite* Findings::next() {
    for (std::size_t reach = 0; reach < sites_.size() && !options_.stop.stop_requested(); ++reach) {
        if (visited_.at(reach) < sites_.at(reach).size()) {
            return &sites_.at(reach)[visited_.at(reach)++];
        }
    }
    return nullptr;
}

Findings::Record& Findings::recordOf(const ComparisonSite& site, const SuspectedChange& change) {
    const Place& before = change.oldPart.place;
    const Place& after = change.newPart.place;
    Record*& record =
        recordsByKey_[{before.source, before.span.begin, after.source, after.span.begin, change.message.text()}];
    if (record == nullptr) {
        record = &records_.emplace_back();
        record->reach = site.reach;
        record->change.message = change.message;
        const bool isOfType = !site.isDeclared();
        record->change.oldLocation =
            locationIn(oldSchema, {before, isOfType ? site.oldType : nullptr, site.oldElement});
        record->change.newLocation = locationIn(newSchema, {after, isOfType ? site.newType : nullptr, site.newElement});
    }
    if (site.reach < record->reach) {
        *record = {std::move(record->change), site.reach};
    }
    if (site.reach == record->reach) {
        record->ends.insert(site.end);
    }
    return *record;
}

bool Findings::suspect(const ComparisonSite& site, const SuspectedChange& suspicion) {
    constexpr int mostSearches = 3;
    Record& record = recordOf(site, suspicion);
    SchemaChange& change = record.change;
    if (site.reach == Reach::Unused) {
        if (record.reach == Reach::Unused) {
            change.message = message("%1 (no element has this type)", suspicion.message);
        }
        return false;
    }
    if (change.effect <= effectOfBreakAt(site) || record.searches >= mostSearches) {
        return !change.witness.empty();
    }
    ++record.searches;
    change.witness = findWitness(site, suspicion);
    change.message = suspicion.message;
    if (!change.witness.empty()) {
        change.effect = effectOfBreakAt(site);
    } else if (site.reach == Reach::Ordinary) {
        change.effect = Effect::Undecided;
    } else {
        // A doubt about documents with xsi:type does not put ordinary ones in doubt.
        change.message = message("%1 (undecided only for documents with a needless xsi:type)", suspicion.message);
    }
    return !change.witness.empty();
}

void Findings::noteTooLongToShow(const ComparisonSite& site, const SuspectedChange& suspicion) {
    if (site.reach == Reach::Unused || hasFurtherRules(site)) {
        suspect(site, {suspicion.message, suspicion.oldPart, suspicion.newPart, {}, "cvc-complex-type"});
        return;
    }
    SchemaChange& change = recordOf(site, suspicion).change;
    if (effectOfBreakAt(site) < change.effect) {
        change.effect = effectOfBreakAt(site);
        change.message = message("%1 (a witness would need more than %2 elements)", suspicion.message, longestWitness);
    }
}

void Findings::noteHarmless(const ComparisonSite& site, Message text, ChangedPart oldPart, ChangedPart newPart) {
    recordOf(site, {std::move(text), oldPart, newPart});
}

std::vector<SchemaChange> Findings::takeChanges() {
    // The codes of one list all have the same paths.
    std::map<std::set<PathGraph::End>, PathGraph::List> lists;
    std::vector<SchemaChange> changes;
    for (Record& record : records_) {
        const auto [entry, isNew] = lists.try_emplace(std::move(record.ends));
        if (isNew && !options_.stop.stop_requested()) {
            entry->second = graph.pathsTo(entry->first);
        }
        SchemaChange& change = changes.emplace_back(std::move(record.change));
        change.paths = entry->second.paths;
        change.morePaths = entry->second.more;
        change.allPathsCounted = entry->second.isCounted;
    }
    std::ranges::stable_sort(changes, {}, &SchemaChange::effect);
    return changes;
}

} // namespace xsd::comparison
