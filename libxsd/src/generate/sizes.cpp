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
        for (const model::TypeDefinition* base = type != nullptr ? type->base : nullptr; base != nullptr;
             base = base->base) {
            derived_[base->index].push_back(type);
        }
    }
    // Sizes only shrink. Parts are mostly made after their owners, so going backwards settles them sooner.
    for (bool hasShrunk = true; std::exchange(hasShrunk, false);) {
        std::for_each(schema.components.rbegin(), schema.components.rend(), [&](const auto& component) {
            const std::uint64_t size = measure(*component);
            hasShrunk = std::exchange(sizes_[component->index], size) != size || hasShrunk;
        });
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
    if (const auto* element = component.as<model::ElementDeclaration>();
        element != nullptr && element->type != nullptr) {
        const model::TypeDefinition* type =
            of(*element->type) != endless ? element->type : smallest(typesFor(*element));
        const auto* complex = element->type->as<model::ComplexType>();
        const bool mayBeNil = element->nillable && (complex == nullptr || !complex->abstract);
        return element->abstract ? endless
               : type != nullptr ? content::boundedSum(of(*type), 1)
               : mayBeNil        ? 1'000'000
                                 : endless;
    }
    if (const auto* type = component.as<model::ComplexType>()) {
        return type->abstract ? endless : type->particle != nullptr ? of(*type->particle) : 0;
    }
    if (const auto* group = component.as<model::ModelGroup>()) {
        const bool isChoice = group->compositor == model::Compositor::Choice;
        std::uint64_t size = isChoice ? endless : 0;
        for (const model::Particle* member : group->particles) {
            size = isChoice ? std::min(size, of(*member)) : content::boundedSum(size, of(*member));
        }
        return size;
    }
    if (const auto* wildcard = component.as<model::Wildcard>()) {
        const auto* element =
            wildcard->processContents == model::ProcessContents::Strict ? smallest(elementsFor(*wildcard)) : nullptr;
        // Where nothing is declared, xsi:type satisfies a strict wildcard.
        return element != nullptr ? std::min<std::uint64_t>(of(*element), 1000)
               : wildcard->processContents == model::ProcessContents::Strict ? 1000
                                                                             : 2;
    }
    return 0;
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
