#include "compare/findings.h"

#include "api/loaded_schema.h"
#include "content/route.h"
#include "generate/references.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "validate/compiled_schema.h"
#include "xsd/validate.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

/// The smallest witness is tried first, then a full one, and then random ones.
Sampler::Mode modeForAttempt(std::size_t attempt) {
    if (attempt < 2) {
        return Sampler::Mode::Minimal;
    }
    return attempt == 2 ? Sampler::Mode::Full : Sampler::Mode::Random;
}

SchemaChange::Effect effectOf(const ComparisonSite& site, bool hasWitness) {
    if (!hasWitness) {
        return SchemaChange::Effect::Undecided;
    }
    return site.needsXsiType ? SchemaChange::Effect::BreaksXsiType : SchemaChange::Effect::Breaking;
}

Location locationIn(const model::Schema& schema, std::initializer_list<const model::Component*> candidates) {
    for (const model::Component* component : candidates) {
        if (component != nullptr && component->place) {
            return {component->place.source->shared_from_this(), component->place.span};
        }
    }
    return {schema.documents.front()->source, {}};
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

void Findings::reach(const ComparisonSite& site) {
    if (!met_.contains({site.oldElement, site.newElement, site.oldType, site.newType, false}) &&
        met_.emplace(site.oldElement, site.newElement, site.oldType, site.newType, site.needsXsiType).second) {
        sites_.at(site.needsXsiType ? 1 : 0).push_back(site);
    }
}

const ComparisonSite* Findings::next() {
    const std::size_t queue = visited_[0] < sites_[0].size() ? 0 : 1;
    if (visited_.at(queue) == sites_.at(queue).size() || options_.stop.stop_requested()) {
        return nullptr;
    }
    const std::size_t index = visited_.at(queue)++;
    return &sites_.at(queue)[index];
}

void Findings::addRoute(const content::ContentModel& model, content::State& state, content::NodeId target,
                        SampleItem& parent, Sampler& sampler) {
    constexpr std::size_t longest = 100'000;
    const content::ParticleTree& tree = model.tree();
    for (const content::NodeId leaf :
         shortestRoute(tree, state.configurations(), target, longest).value_or(std::vector<content::NodeId>())) {
        parent.children.push_back(sampler.child(*tree[leaf].particle->term));
        model.stepOver(state, tree.termOf(leaf));
    }
}

SampleItem Findings::documentAround(const ComparisonSite& site, SampleItem item, Sampler& sampler) const {
    for (const ComparisonSite* step = &site; step->parent != nullptr; step = step->parent) {
        SampleItem parent = sampler.shell(*step->parent->oldElement, *step->parent->oldType);
        const content::ContentModel& model = oldModel(*step->parent->oldType);
        content::State state = model.start();
        addRoute(model, state, step->leaf, parent, sampler);
        model.step(state, step->oldElement->name, item.namespaceUri);
        parent.children.push_back(std::move(item));
        addRoute(model, state, content::noNode, parent, sampler);
        item = std::move(parent);
    }
    return item;
}

std::string Findings::findWitness(const ComparisonSite& site, const SuspectedChange& suspicion) {
    std::set<const Name*> wanted;
    const std::size_t attempts = suspicion.code.empty() ? 8 : 40;
    for (std::size_t attempt = 0; attempt < attempts && !options_.stop.stop_requested(); ++attempt) {
        Sampler sampler(oldSchema, sizes, modeForAttempt(attempt), attempt);
        sampler.wanted = wanted;
        sampler.budget = 100;
        SampleItem item = sampler.element(*site.oldElement, site.oldType);
        if (suspicion.provoke) {
            suspicion.provoke(item, sampler);
        }
        SampleItem root = documentAround(site, std::move(item), sampler);
        settleReferences(root, oldSchema, sampler);
        wanted = sampler.wanted;
        std::string text = writeSample(root, sampler.prefixes);
        if (validate(old_, Source::fromText("witness.xml", text), options_).valid()) {
            const ValidationResult result = validate(
                new_, Source::fromText("witness.xml", writeSample(root, sampler.prefixes, namespaces_)), options_);
            if (result.status == Status::Invalid &&
                std::ranges::any_of(result.diagnostics,
                                    [&](const Diagnostic& each) { return each.code.starts_with(suspicion.code); })) {
                return text;
            }
        }
    }
    return {};
}

void Findings::suspect(const ComparisonSite& site, const SuspectedChange& suspicion) {
    if (!reported_.emplace(suspicion.oldPart, suspicion.message.text()).second) {
        return;
    }

    std::string witness = findWitness(site, suspicion);
    // A doubt about documents with xsi:type does not put ordinary ones in doubt.
    if (!witness.empty() || !site.needsXsiType) {
        changes.push_back({effectOf(site, !witness.empty()), suspicion.message,
                           locationIn(oldSchema, {suspicion.oldPart, site.oldType, site.oldElement}),
                           locationIn(newSchema, {suspicion.newPart, site.newType, site.newElement}),
                           std::move(witness)});
    }
}

void Findings::noteHarmless(Message message, const model::Component* oldPart, const model::Component* newPart) {
    if (reported_.emplace(newPart, message.text()).second) {
        changes.push_back({SchemaChange::Effect::Harmless, std::move(message), locationIn(oldSchema, {oldPart}),
                           locationIn(newSchema, {newPart})});
    }
}

Message describeSite(const ComparisonSite& site) {
    const bool isTelling =
        site.oldType->name != nullptr && site.oldType->place && model::simpleTypeOf(*site.oldType) == nullptr;
    return isTelling ? model::describe(*site.oldType) : model::describe(*site.oldElement);
}

} // namespace xsd::comparison
