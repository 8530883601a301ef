#include "generate/sizes.h"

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
    // Sizes only shrink. Parts are mostly made after their owners, so going backwards settles them sooner.
    bool hasShrunk = true;
    while (hasShrunk) {
        hasShrunk = false;
        for (auto each = schema.components.rbegin(); each != schema.components.rend(); ++each) {
            const model::Component& component = **each;
            const std::uint64_t size = measure(component);
            hasShrunk = hasShrunk || size != sizes_[component.index];
            sizes_[component.index] = size;
        }
    }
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

std::uint64_t Sizes::measure(const model::Component& component) const {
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

std::uint64_t Sizes::measureElement(const model::ElementDeclaration& element) const {
    if (element.abstract) {
        return endless;
    }
    const model::TypeDefinition* type = of(*element.type) != endless ? element.type : smallest(typesFor(element));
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
