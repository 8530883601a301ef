#include "content/particle_tree.h"

#include "support/assertion.h"

#include <algorithm>

namespace xsd::content {
namespace {

constexpr std::uint64_t largestBound = model::unbounded - 1;

ParticleNode::Kind kindOf(const model::Component& term) {
    const auto* group = term.as<model::ModelGroup>();
    if (group == nullptr) {
        return term.kind == model::Kind::Element ? ParticleNode::Kind::Element : ParticleNode::Kind::Wildcard;
    }
    if (group->compositor == model::Compositor::Sequence) {
        return ParticleNode::Kind::Sequence;
    }
    return group->compositor == model::Compositor::Choice ? ParticleNode::Kind::Choice : ParticleNode::Kind::All;
}

bool needsCounter(const ParticleNode& node) {
    return node.least > 1 || (node.most > 1 && node.most != model::unbounded);
}

} // namespace

std::uint64_t boundedSum(std::uint64_t a, std::uint64_t b) {
    if (a == model::unbounded || b == model::unbounded) {
        return model::unbounded;
    }
    return a > largestBound - b ? largestBound : a + b;
}

std::uint64_t boundedProduct(std::uint64_t a, std::uint64_t b) {
    if (a == 0 || b == 0) {
        return 0;
    }
    if (a == model::unbounded || b == model::unbounded) {
        return model::unbounded;
    }
    return a > largestBound / b ? largestBound : a * b;
}

ParticleTree::ParticleTree(const model::Particle* root, std::size_t sizeLimit) {
    if (root == nullptr) {
        return;
    }
    if (!expand(*root, std::min<std::size_t>(sizeLimit, Configuration::inSuffix))) {
        nodes_ = {};
        tooLarge_ = true;
        return;
    }
    for (NodeId id = size(); id-- > 0;) {
        measure(id);
    }
    if (needsCounter(nodes_[0])) {
        nodes_[0].counter = nodes_[0].counterCount++;
    }
    for (NodeId id = 0; id < size(); ++id) {
        if (nodes_[id].isLeaf()) {
            leaves_.push_back(id);
        } else {
            placeChildren(id);
        }
    }
}

bool ParticleTree::expand(const model::Particle& root, std::size_t sizeLimit) {
    std::vector<std::pair<const model::Particle*, NodeId>> pending{{&root, noNode}};
    while (!pending.empty()) {
        if (nodes_.size() + pending.size() > sizeLimit) {
            return false;
        }
        const auto [particle, parent] = pending.back();
        pending.pop_back();
        // An `all` group that another one refers to lends its particles to that one.
        const bool lends = parent != noNode && nodes_[parent].kind == ParticleNode::Kind::All &&
                           particle->groupDefinition != nullptr && kindOf(*particle->term) == ParticleNode::Kind::All &&
                           !particle->groupDefinition->modelGroup->isUnrestricted;
        const NodeId id = lends ? parent : add(*particle, parent);
        if (const auto* group = particle->term->as<model::ModelGroup>()) {
            for (auto child = group->particles.rbegin(); child != group->particles.rend(); ++child) {
                pending.emplace_back(*child, id);
            }
        }
    }
    return true;
}

NodeId ParticleTree::add(const model::Particle& particle, NodeId parent) {
    const NodeId id = size();
    ParticleNode& node = nodes_.emplace_back();
    node.particle = &particle;
    node.kind = kindOf(*particle.term);
    node.least = particle.minOccurs;
    node.most = std::max({particle.minOccurs, particle.maxOccurs, std::uint64_t{1}});
    node.parent = parent;
    node.end = id + 1;
    node.depth = parent == noNode ? 0 : nodes_[parent].depth + 1;
    return id;
}

/// Fills in what follows from the node's descendants, which have been measured already.
void ParticleTree::measure(NodeId id) {
    ParticleNode& node = nodes_[id];
    if (!node.isLeaf()) {
        const bool isChoice = node.kind == ParticleNode::Kind::Choice;
        node.shortest = isChoice ? impossible : 0;
        for (const NodeId child : children(id)) {
            const std::uint64_t length = nodes_[child].shortestInAll();
            node.shortest = isChoice ? std::min(node.shortest, length) : boundedSum(node.shortest, length);
        }
    }
    height_ = std::max(height_, node.depth);
    hasDeadEnds_ = hasDeadEnds_ || node.shortest == impossible;
    if (node.shortest == 0) {
        node.least = 0;
    }
    if (node.kind == ParticleNode::Kind::Sequence) {
        linkSequence(id);
    }
    if (node.parent != noNode) {
        nodes_[node.parent].end = std::max(nodes_[node.parent].end, node.end);
    }
}

void ParticleTree::linkSequence(NodeId id) {
    NodeId unlinked = id + 1;
    for (const NodeId child : children(id)) {
        if (nodes_[child].isEmptiable()) {
            continue;
        }
        for (; unlinked != child; unlinked = nodes_[unlinked].end) {
            nodes_[unlinked].followersEnd = nodes_[child].end;
            nodes_[unlinked].mayBeLast = false;
        }
    }
    for (; unlinked != nodes_[id].end; unlinked = nodes_[unlinked].end) {
        nodes_[unlinked].followersEnd = nodes_[id].end;
    }
}

/// Fills in what follows from the children's ancestors.
void ParticleTree::placeChildren(NodeId id) {
    const ParticleNode& group = nodes_[id];
    std::uint32_t checklistEnd = group.counterCount;
    if (group.kind == ParticleNode::Kind::All) {
        for (const NodeId child : children(id)) {
            nodes_[child].counter = checklistEnd++;
        }
    }
    bool mayBeFirst = true;
    for (const NodeId childId : children(id)) {
        ParticleNode& child = nodes_[childId];
        child.counterCount = checklistEnd;
        if (group.kind != ParticleNode::Kind::All && needsCounter(child)) {
            child.counter = child.counterCount++;
        }
        child.beginsDepth = mayBeFirst ? group.beginsDepth : child.depth;
        mayBeFirst = mayBeFirst && (group.kind != ParticleNode::Kind::Sequence || child.isEmptiable());
    }
}

NodeId ParticleTree::ancestorAt(NodeId node, std::uint32_t depth) const {
    while (nodes_[node].depth > depth) {
        node = nodes_[node].parent;
    }
    return node;
}

Term ParticleTree::termOf(NodeId leaf) const {
    const ParticleNode& node = nodes_[leaf];
    XSD_CHECK(node.isLeaf());
    return {node.particle, node.element(), node.wildcard(), leaf};
}

} // namespace xsd::content
