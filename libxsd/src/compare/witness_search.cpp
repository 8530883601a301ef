#include "compare/findings.h"

#include "content/route.h"
#include "model/derivation.h"
#include "sample/references.h"
#include "xsd/validate.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

constexpr std::size_t attemptsByDesign = 8;
constexpr std::size_t attemptsByChance = 40;
/// After those by chance, since IDs and references may lie anywhere in a document.
constexpr std::size_t attemptsWithWholeDocuments = 8;

/// The smallest witness is tried first, then a full one, and then random ones.
Sampler::Mode modeForAttempt(std::size_t attempt) {
    if (attempt < 2) {
        return Sampler::Mode::Minimal;
    }
    return attempt == 2 || attempt == attemptsByChance ? Sampler::Mode::Full : Sampler::Mode::Random;
}

std::size_t attemptsFor(const SuspectedChange& suspicion) {
    if (suspicion.expectedError.empty()) {
        return attemptsByDesign;
    }
    return attemptsByChance + (suspicion.expectedError.starts_with("cvc-id") ? attemptsWithWholeDocuments : 0);
}

/// Gives the value to each item that can take it.
void spreadValue(SampleItem& item, const std::string& value) {
    const model::SimpleType* type = item.type != nullptr ? model::simpleTypeOf(*item.type) : nullptr;
    if (type != nullptr && !item.isPinned && type->datatype->accepts(value)) {
        item.value = value;
    }
    for (auto* parts : {&item.attributes, &item.children}) {
        for (SampleItem& part : *parts) {
            spreadValue(part, value);
        }
    }
}

} // namespace

bool Findings::addRoute(const content::ContentModel& model, content::State& state, content::NodeId target,
                        SampleItem& parent, Sampler& sampler) {
    const content::ParticleTree& tree = model.tree();
    const auto route = shortestRoute(tree, state.configurations(), target, longestWitness);
    if (!route) {
        return false;
    }
    for (const content::NodeId leaf : *route) {
        parent.children.push_back(sampler.child(*tree[leaf].particle->term));
        model.stepOver(state, tree.termOf(leaf));
    }
    return true;
}

/// With `wantsTwo`, the item or the nearest ancestor that can be repeated is there twice.
SampleItem Findings::documentAround(const ComparisonSite& site, SampleItem item, bool wantsTwo,
                                    Sampler& sampler) const {
    for (const ComparisonSite* step = &site; step->parent != nullptr; step = step->parent) {
        SampleItem parent = sampler.shell(*step->parent->oldElement, *step->parent->oldType);
        const content::ContentModel& model = oldModel(*step->parent->oldType);
        content::State state = model.start();
        addRoute(model, state, step->leaf, parent, sampler);
        model.step(state, step->oldElement->name, item.namespaceUri);
        parent.children.push_back(std::move(item));
        const SampleItem& first = parent.children.back();
        if (wantsTwo && addRoute(model, state, step->leaf, parent, sampler) &&
            model.step(state, step->oldElement->name, first.namespaceUri) != nullptr) {
            parent.children.push_back(first);
            wantsTwo = false;
        }
        addRoute(model, state, content::noNode, parent, sampler);
        item = std::move(parent);
    }
    return item;
}

SampleItem Findings::proposeWitness(const ComparisonSite& site, const SuspectedChange& suspicion, std::size_t attempt,
                                    Sampler& sampler) const {
    const ComparisonSite* start = &site;
    while (attempt >= attemptsByChance && start->parent != nullptr) {
        start = start->parent;
    }
    const bool isUsable = start->oldType != nullptr && canOccur(*start->oldType);
    SampleItem item = sampler.element(*start->oldElement, isUsable ? start->oldType : nullptr);
    if (suspicion.provoke && start == &site) {
        suspicion.provoke(item, sampler);
    }
    const bool clashes = suspicion.clashingValue.has_value();
    SampleItem root = documentAround(*start, std::move(item), clashes && attempt % 4 != 3, sampler);
    if (clashes && attempt > 0) {
        spreadValue(root, *suspicion.clashingValue);
    }
    settleReferences(root, oldSchema, sampler);
    return root;
}

bool Findings::isRefusedNow(const SampleItem& root, const Sampler& sampler, std::string_view code) const {
    const std::string text = writeSample(root, sampler.prefixes, namespaces_);
    const ValidationResult result = validate(new_, Source::fromText("witness.xml", text), options_);
    return result.status == Status::Invalid &&
           std::ranges::any_of(result.diagnostics, [&](const Diagnostic& each) { return each.code.starts_with(code); });
}

std::string Findings::findWitness(const ComparisonSite& site, const SuspectedChange& suspicion) {
    std::set<const Name*> wanted;
    for (std::size_t attempt = 0; attempt < attemptsFor(suspicion) && !options_.stop.stop_requested(); ++attempt) {
        Sampler sampler(oldSchema, sizes, modeForAttempt(attempt), attempt);
        sampler.wanted = wanted;
        sampler.budget = 100;
        const SampleItem root = proposeWitness(site, suspicion, attempt, sampler);
        wanted = sampler.wanted;
        std::string text = writeSample(root, sampler.prefixes);
        if (validate(old_, Source::fromText("witness.xml", text), options_).valid() &&
            isRefusedNow(root, sampler, suspicion.expectedError)) {
            return text;
        }
    }
    return {};
}

} // namespace xsd::comparison
