#include "teach/prepared_model.h"

#include "content/component_model.h"
#include "diagram/automaton_view.h"
#include "support/assertion.h"
#include "teach/playground.h"

#include <algorithm>

namespace xsd::teach {
namespace {

constexpr std::size_t longestExpression = 20'000;

struct ModelOfSchema {
    ModelOfSchema(xsd::Schema whole, const model::Component& owner) : schema(std::move(whole)), ofOwner(owner) {}

    xsd::Schema schema;
    content::ComponentModel ofOwner;
};

std::string particleName(const content::ParticleNode& node) {
    if (node.isLeaf()) {
        return diagram::leafName(node);
    }
    if (node.kind == content::ParticleNode::Kind::Sequence) {
        return "sequence";
    }
    return node.kind == content::ParticleNode::Kind::Choice ? "choice" : "all";
}

} // namespace

std::shared_ptr<const PreparedModel> PreparedModel::of(const xsd::Schema& schema, const model::Component& owner) {
    const auto storage = std::make_shared<const ModelOfSchema>(schema, owner);
    return std::make_shared<const PreparedModel>(storage, storage->ofOwner.model(),
                                                 present::componentsOf(schema).names);
}

std::shared_ptr<const PreparedModel> PreparedModel::of(const std::shared_ptr<const Experiment>& experiment) {
    if (!experiment->model) {
        return nullptr;
    }
    return std::make_shared<const PreparedModel>(experiment, *experiment->model, experiment->schema.names);
}

PreparedModel::PreparedModel(std::shared_ptr<const void> storage, const content::ContentModel& model,
                             const NameTable& names)
    : storage_(std::move(storage)),
      model_(model),
      names_(names),
      automaton_(model.tree()),
      notation_(content::notationOf(model.tree().empty() ? nullptr : model.tree()[0].particle, longestExpression)) {}

diagram::Drawing PreparedModel::draw(const Walk& walk) const {
    XSD_ASSERT(&walk.model() == &model_, return diagram::drawAutomaton(model_, automaton_));
    return diagram::drawAutomaton(model_, automaton_, walk.progress());
}

std::optional<Span> PreparedModel::spanInExpression(ParticleId leaf) const {
    const auto found =
        std::ranges::find(notation_.leaves, model_.tree()[leaf].particle, &content::Notation::Leaf::particle);
    if (found == notation_.leaves.end()) {
        return std::nullopt;
    }
    return found->span;
}

ParticleRow PreparedModel::row(ParticleId id) const {
    XSD_ASSERT(id < particleCount(), return {});
    const content::ParticleNode& node = model_.tree()[id];
    const model::Particle& particle = *node.particle;
    ParticleRow row{.label = particleName(node) + content::quantifierOf(particle.minOccurs, particle.maxOccurs),
                    .symbol = present::symbolOf(particle)};
    if (node.parent != content::noNode) {
        row.parent = node.parent;
    }
    if (!node.isLeaf() && node.counter != content::ParticleNode::noCounter) {
        row.counterName = diagram::counterName(model_.tree(), id);
    }
    return row;
}

Place PreparedModel::placeOf(ParticleId id) const {
    XSD_ASSERT(id < particleCount(), return {});
    return model_.tree()[id].particle->place;
}

} // namespace xsd::teach
