#include "sample/sizes.h"

#include "content/particle_tree.h"
#include "model/derivation.h"

#include <algorithm>
#include <utility>

namespace xsd::generate {

Sizes::Sizes(const model::Schema& schema)
    : schema_(schema), sizes_(schema.components.size(), endless), derived_(schema.components.size()) {
    for (const model::Component* global : schema.globals) {
        const auto* type = global->document != nullptr ? global->as<model::TypeDefinition>() : nullptr;
        if (type == nullptr) {
            continue;
        }
        for (const model::TypeDefinition* base = type->base; base != nullptr; base = base->base) {
            derived_[base->index].push_back(type);
        }
    }
    // Sizes only shrink. In this order one pass settles all that is not recursive.
    const std::vector<const model::Component*> order = inputsFirst();
    bool hasShrunk = true;
    while (hasShrunk) {
        hasShrunk = false;
        standIns_.clear();
        for (const model::Component* component : order) {
            const std::uint64_t size = measure(*component);
            hasShrunk = hasShrunk || size != sizes_[component->index];
            sizes_[component->index] = size;
        }
    }
}

/// The components from whose sizes this one's follows.
std::vector<const model::Component*> Sizes::inputsOf(const model::Component& component) const {
    std::vector<const model::Component*> inputs;
    if (const auto* particle = component.as<model::Particle>(); particle != nullptr && particle->minOccurs > 0) {
        inputs = {particle->term};
    } else if (const auto* element = component.as<model::ElementDeclaration>()) {
        inputs.assign(element->members.begin(), element->members.end());
        inputs.push_back(element->type);
    } else if (const auto* type = component.as<model::ComplexType>(); type != nullptr && type->abstract) {
        inputs.assign(derived_[type->index].begin(), derived_[type->index].end());
    } else if (type != nullptr) {
        inputs = {type->particle};
    } else if (const auto* group = component.as<model::ModelGroup>()) {
        inputs.assign(group->particles.begin(), group->particles.end());
    }
    std::erase(inputs, nullptr);
    return inputs;
}

/// All components, each after its inputs unless they form a circle. Chains can be long, so it keeps its own stack.
std::vector<const model::Component*> Sizes::inputsFirst() const {
    std::vector<const model::Component*> order;
    std::vector<bool> isSeen(schema_.components.size());
    // With each component, whether its inputs have been dealt with.
    std::vector<std::pair<const model::Component*, bool>> pending;
    for (const auto& component : schema_.components) {
        pending.emplace_back(component.get(), false);
    }
    std::ranges::reverse(pending);
    while (!pending.empty()) {
        const auto [component, isReady] = pending.back();
        pending.pop_back();
        if (isReady) {
            order.push_back(component);
        } else if (!isSeen[component->index]) {
            isSeen[component->index] = true;
            pending.emplace_back(component, true);
            for (const model::Component* input : inputsOf(*component)) {
                pending.emplace_back(input, false);
            }
        }
    }
    return order;
}

std::uint64_t Sizes::ofTerm(const model::Particle& particle) const {
    std::uint64_t size = of(*particle.term);
    if (const auto* element = particle.term->as<model::ElementDeclaration>()) {
        for (const model::ElementDeclaration* substitute : element->substitutes) {
            size = std::min(size, of(*substitute));
        }
    }
    return size;
}

std::uint64_t Sizes::measure(const model::Component& component) {
    if (const auto* particle = component.as<model::Particle>()) {
        return particle->term != nullptr ? content::boundedProduct(particle->minOccurs, ofTerm(*particle)) : endless;
    }
    if (const auto* element = component.as<model::ElementDeclaration>()) {
        return element->type != nullptr ? measureElement(*element) : 0;
    }
    if (const auto* type = component.as<model::ComplexType>()) {
        if (type->abstract) {
            return endless;
        }
        return type->particle != nullptr ? of(*type->particle) : 0;
    }
    if (const auto* group = component.as<model::ModelGroup>()) {
        return measureGroup(*group);
    }
    if (const auto* wildcard = component.as<model::Wildcard>()) {
        return measureWildcard(*wildcard);
    }
    return 0;
}

const model::TypeDefinition* Sizes::smallestTypeFor(const model::ElementDeclaration& element) {
    const auto [known, isNew] =
        standIns_.try_emplace({element.type, element.block.contains(model::Derivation::Extension),
                               element.block.contains(model::Derivation::Restriction)});
    if (isNew) {
        known->second = smallest(typesFor(element));
    }
    return known->second;
}

std::uint64_t Sizes::measureElement(const model::ElementDeclaration& element) {
    if (element.abstract) {
        return endless;
    }
    const model::TypeDefinition* type = of(*element.type) != endless ? element.type : smallestTypeFor(element);
    if (type != nullptr) {
        return content::boundedSum(of(*type), 1);
    }
    // xsi:nil is the last resort, so it counts as very large.
    constexpr std::uint64_t nilled = 1'000'000;
    const auto* complex = element.type->as<model::ComplexType>();
    const bool mayBeNil = element.nillable && (complex == nullptr || !complex->abstract);
    return mayBeNil ? nilled : endless;
}

std::uint64_t Sizes::measureGroup(const model::ModelGroup& group) const {
    const bool isChoice = group.compositor == model::Compositor::Choice;
    std::uint64_t size = isChoice ? endless : 0;
    for (const model::Particle* member : group.particles) {
        size = isChoice ? std::min(size, of(*member)) : content::boundedSum(size, of(*member));
    }
    return size;
}

std::uint64_t Sizes::measureWildcard(const model::Wildcard& wildcard) const {
    if (wildcard.processContents != model::ProcessContents::Strict) {
        return 2;
    }
    const model::ElementDeclaration* element = smallest(elementsFor(wildcard));
    return element != nullptr ? std::min(of(*element), undeclaredInStrictWildcard) : undeclaredInStrictWildcard;
}

std::vector<const model::ElementDeclaration*> Sizes::elementsFor(const model::ElementDeclaration& head) const {
    std::vector elements{&head};
    elements.insert(elements.end(), head.substitutes.begin(), head.substitutes.end());
    std::erase_if(elements, [this](const model::ElementDeclaration* each) { return of(*each) == endless; });
    return elements;
}

std::vector<const model::ElementDeclaration*> Sizes::elementsFor(const model::Wildcard& wildcard) const {
    std::vector<const model::ElementDeclaration*> elements;
    for (const model::Component* global : schema_.globals) {
        if (global->kind == model::Kind::Element && of(*global) != endless &&
            wildcard.allows(global->name, global->name->namespaceUri)) {
            elements.push_back(global->as<model::ElementDeclaration>());
        }
    }
    return elements;
}

std::vector<const model::TypeDefinition*> Sizes::typesFor(const model::ElementDeclaration& element) const {
    std::vector types{element.type};
    std::ranges::copy_if(derived_[element.type->index], std::back_inserter(types),
                         [&](const model::TypeDefinition* type) {
                             return model::isValidlyDerived(
                                 *type, *element.type, element.block | model::prohibitedSubstitutions(*element.type));
                         });
    std::erase_if(types, [this](const model::TypeDefinition* each) { return of(*each) == endless; });
    return types;
}

} // namespace xsd::generate
