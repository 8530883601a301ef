#include "teach/walk_start.h"

#include "content/component_model.h"
#include "validate/psvi.h"

#include <algorithm>

namespace xsd::teach {
namespace {

bool hasContentModel(const validation::PsviItem& item) {
    const auto* type = item.type != nullptr ? item.type->as<model::ComplexType>() : nullptr;
    return !item.attribute && type != nullptr && type->particle != nullptr;
}

} // namespace

const model::Component* modelOwnerOf(const model::Component& component) {
    return content::ComponentModel::ownerOf(component);
}

std::optional<InstanceWalk> walkAround(const validation::Psvi& psvi, const validation::PsviItem& item) {
    const validation::PsviItem* element = &item;
    Span childName;
    while (element != nullptr && !hasContentModel(*element)) {
        childName = element->nameSpan;
        element = psvi.parent(*element);
    }
    if (element == nullptr) {
        return std::nullopt;
    }
    InstanceWalk walk{element->type, psvi.path(*element), childrenOf(psvi, *element)};
    const auto found = std::ranges::find(walk.children, childName, &Child::span);
    if (found != walk.children.end()) {
        walk.position = static_cast<std::size_t>(found - walk.children.begin()) + 1;
    }
    return walk;
}

std::optional<ReplayTarget> targetOf(const xsd::Schema& schema, const Replay& replay) {
    const model::Component* faulty = present::findByKey(schema, replay.ownerKey);
    if (faulty == nullptr) {
        return std::nullopt;
    }
    const auto* type = faulty->as<model::ComplexType>();
    return ReplayTarget{faulty, replay.failsInBase && type != nullptr ? type->base : faulty};
}

} // namespace xsd::teach
