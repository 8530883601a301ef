#include "content/repair.h"

#include "content/moves.h"
#include "content/route.h"

#include <algorithm>

namespace xsd::content {
namespace {

/// The leaves that would match the name, element particles first.
std::vector<NodeId> leavesMatching(const ContentModel& model, const Name* name, std::string_view namespaceUri) {
    const Alphabet& alphabet = model.alphabet();
    const Symbol symbol = alphabet.classify(name, namespaceUri);
    std::vector<NodeId> leaves;
    for (const Term& term : alphabet.elementTerms(symbol)) {
        leaves.push_back(term.node);
    }
    for (const Term& term : alphabet.wildcardTerms()) {
        if (alphabet.allows(*term.wildcard, symbol)) {
            leaves.push_back(term.node);
        }
    }
    return leaves;
}

bool isOpenContent(const ContentModel& model, const Name* name, std::string_view namespaceUri) {
    const Alphabet& alphabet = model.alphabet();
    return model.openContent() &&
           alphabet.allows(*model.openContent()->wildcard, alphabet.classify(name, namespaceUri));
}

Repair follow(const ContentModel& model, const State& state, const std::vector<NodeId>& route) {
    Repair repair{{}, state};
    for (const NodeId leaf : route) {
        repair.missing.push_back(model.tree().termOf(leaf));
        model.stepOver(repair.state, repair.missing.back());
    }
    return repair;
}

/// Whether the leaf is still to come without starting anything again: in a later member of a sequence, or in a
/// particle that has not reached its maximum.
bool liesAhead(const ParticleTree& tree, const Configuration& configuration, NodeId leaf) {
    if (configuration.position == Configuration::atStart) {
        return true;
    }
    if (configuration.position == Configuration::inSuffix) {
        return false;
    }
    for (NodeId id = configuration.position; id != noNode; id = tree[id].parent) {
        const ParticleNode& node = tree[id];
        if (tree.contains(id, leaf) && remainingOf(node, configuration).most > 0) {
            return true;
        }
        if (node.parent == noNode || tree.contains(id, leaf) || !tree.contains(node.parent, leaf)) {
            continue;
        }
        const ParticleNode::Kind compositor = tree[node.parent].kind;
        const ParticleNode& sibling = tree[tree.ancestorAt(leaf, node.depth)];
        if ((compositor == ParticleNode::Kind::Sequence && leaf > id) ||
            (compositor == ParticleNode::Kind::All && remainingOf(sibling, configuration).most > 0)) {
            return true;
        }
    }
    return false;
}

/// The particle whose maxOccurs keeps the leaf from occurring again: the nearest one that repeats at all.
const model::Particle* exhaustedParticle(const ParticleTree& tree, NodeId leaf) {
    for (NodeId id = leaf; id != noNode && tree[id].depth >= tree[leaf].beginsDepth; id = tree[id].parent) {
        if (tree[id].most > 1) {
            return tree[id].particle;
        }
    }
    return tree[leaf].particle;
}

/// For a leaf that does not lie ahead.
Refusal explainPassed(const ParticleTree& tree, NodeId position, NodeId leaf) {
    if (position == Configuration::inSuffix) {
        return {Refusal::Reason::TooLate, tree[leaf].particle};
    }
    NodeId common = position;
    while (!tree.contains(common, leaf)) {
        common = tree[common].parent;
    }
    // A position at a sequence stands for the end of its last member.
    while (common >= position && tree[common].kind == ParticleNode::Kind::Sequence) {
        const NodeId member = tree.ancestorAt(leaf, tree[common].depth + 1);
        if (tree[member].end != tree[common].end) {
            break;
        }
        common = member;
    }
    const bool beginsCommon = tree[leaf].beginsDepth <= tree[common].depth;
    if (common == leaf || (beginsCommon && tree[common].most > 1) || tree[common].kind == ParticleNode::Kind::All) {
        return {Refusal::Reason::TooMany, exhaustedParticle(tree, leaf)};
    }
    if (tree[common].kind == ParticleNode::Kind::Choice) {
        return {Refusal::Reason::OtherBranch, tree[common].particle};
    }
    return {Refusal::Reason::TooLate, tree[leaf].particle};
}

} // namespace

std::optional<Repair> repairBefore(const ContentModel& model, const State& state, const Name* name,
                                   std::string_view namespaceUri, std::size_t longest) {
    std::vector<NodeId> targets = leavesMatching(model, name, namespaceUri);
    if (isOpenContent(model, name, namespaceUri)) {
        if (model.openContent()->mode == model::OpenContent::Mode::Interleave) {
            return Repair{{}, state};
        }
        targets.push_back(noNode);
    }
    std::optional<std::vector<NodeId>> best;
    for (const NodeId target : targets) {
        auto route = shortestRoute(model.tree(), state.configurations(), target, best ? best->size() : longest);
        if (route && (!best || route->size() < best->size())) {
            best = std::move(route);
        }
    }
    return best ? std::optional(follow(model, state, *best)) : std::nullopt;
}

std::optional<Repair> repairAtEnd(const ContentModel& model, const State& state, std::size_t longest) {
    const auto route = shortestRoute(model.tree(), state.configurations(), noNode, longest);
    return route ? std::optional(follow(model, state, *route)) : std::nullopt;
}

Refusal explainRefusal(const ContentModel& model, const State& state, const Name* name, std::string_view namespaceUri,
                       const Term* previous) {
    const ParticleTree& tree = model.tree();
    const std::vector<NodeId> leaves = leavesMatching(model, name, namespaceUri);
    for (const NodeId leaf : leaves) {
        for (const Configuration& configuration : state.configurations()) {
            if (liesAhead(tree, configuration, leaf)) {
                return {Refusal::Reason::TooEarly, tree[leaf].particle};
            }
        }
    }
    if (isOpenContent(model, name, namespaceUri)) {
        return {Refusal::Reason::TooEarly, nullptr};
    }
    const bool knowsLeaf = previous != nullptr && previous->node != noNode;
    const NodeId position = knowsLeaf ? previous->node : state.configurations().front().position;
    Refusal refusal;
    for (const NodeId leaf : leaves) {
        if (refusal.reason != Refusal::Reason::TooMany) {
            refusal = explainPassed(tree, position, leaf);
        }
    }
    return refusal;
}

} // namespace xsd::content
