#include "content/component_model.h"

#include "support/assertion.h"

namespace xsd::content {

const model::Component* ComponentModel::ownerOf(const model::Component& component) {
    for (const model::Component* holder = &component; holder != nullptr; holder = holder->parent) {
        const auto* particle = holder == &component ? holder->as<model::Particle>() : nullptr;
        const auto* element = (particle != nullptr ? particle->term : holder)->as<model::ElementDeclaration>();
        const auto* type = (element != nullptr ? element->type : holder)->as<model::ComplexType>();
        if (type != nullptr && type->particle != nullptr && (element == nullptr || type->document != nullptr)) {
            return type;
        }
        if (holder->kind == model::Kind::GroupDefinition) {
            return holder;
        }
    }
    return nullptr;
}

ComponentModel::ComponentModel(const model::Component& owner) {
    if (const auto* group = owner.as<model::GroupDefinition>()) {
        groupParticle_.term = group->modelGroup;
        groupParticle_.place = group->place;
        model_ = std::make_unique<ContentModel>(groupParticle_);
    } else {
        XSD_CHECK(owner.kind == model::Kind::ComplexType);
        model_ = std::make_unique<ContentModel>(*owner.as<model::ComplexType>());
    }
}

} // namespace xsd::content
