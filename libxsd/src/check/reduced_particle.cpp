#include "check/reduced_particle.h"

#include <algorithm>

namespace xsd::check {
namespace {

using content::boundedProduct;
using content::boundedSum;
using Kind = content::ParticleNode::Kind;

// cos-seq-range, cos-choice-range
OccurrenceRange effectiveTotalRange(const ReducedParticle& group) {
    OccurrenceRange once{0, 0};
    for (const ReducedParticle& particle : group.particles) {
        const OccurrenceRange part = particle.totalRange;
        if (group.kind == Kind::Choice && &particle != &group.particles.front()) {
            once = {std::min(once.min, part.min), std::max(once.max, part.max)};
        } else {
            once = {boundedSum(once.min, part.min), boundedSum(once.max, part.max)};
        }
    }
    return {boundedProduct(once.min, group.range.min), boundedProduct(once.max, group.range.max)};
}

/// Abstract members are taken in too. They cannot occur, so they change no language, and without them a reference
/// to an abstract member could never restrict one to its head.
void addSubstitutionGroup(ReducedParticle& head) {
    const auto add = [&](const model::ElementDeclaration* element) {
        head.particles.push_back({Kind::Element, {}, {}, head.source, element, {}});
    };
    for (const model::ElementDeclaration* substitute : head.element->substitutes) {
        add(substitute);
    }
    if (!head.particles.empty()) {
        add(head.element);
        head.kind = Kind::Choice;
    }
}

void addParticle(ReducedParticle& group, ReducedParticle particle) {
    if (particle.kind == group.kind && particle.range.isOnce() && !particle.particles.empty()) {
        std::move(particle.particles.begin(), particle.particles.end(), std::back_inserter(group.particles));
    } else {
        group.particles.push_back(std::move(particle));
    }
}

std::optional<ReducedParticle> reduceNode(const content::ParticleTree& tree, content::NodeId id, Version version) {
    const content::ParticleNode& node = tree[id];
    const OccurrenceRange range{node.particle->minOccurs, node.particle->maxOccurs};
    ReducedParticle reduced{node.kind, range, range, node.particle, node.element(), {}};
    if (node.isLeaf()) {
        if (reduced.element != nullptr) {
            addSubstitutionGroup(reduced);
        }
        return reduced;
    }
    for (const content::NodeId child : tree.children(id)) {
        if (auto particle = reduceNode(tree, child, version)) {
            addParticle(reduced, std::move(*particle));
        } else if (node.kind == Kind::Choice && version == Version::Xsd11) {
            reduced.particles.push_back({Kind::Sequence, {}, {0, 0}, tree[child].particle, nullptr, {}});
        }
    }
    if (reduced.particles.empty() && node.isEmptiable()) {
        return std::nullopt;
    }
    if (reduced.particles.size() == 1 && range.isOnce()) {
        return std::move(reduced.particles.front());
    }
    reduced.totalRange = effectiveTotalRange(reduced);
    return reduced;
}

} // namespace

std::optional<ReducedParticle> reduce(const content::ParticleTree& tree, Version version) {
    return tree.empty() ? std::nullopt : reduceNode(tree, 0, version);
}

} // namespace xsd::check
