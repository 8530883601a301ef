#pragma once

#include "model/schema.h"

#include <map>
#include <span>
#include <tuple>

namespace xsd::generate {

/// How many elements the smallest instance of each component has. Choosing by it is what ends recursion.
class Sizes {
public:
    /// No finite document will do.
    static constexpr std::uint64_t endless = model::unbounded;

    /// The size of a made-up element with xsi:type, which satisfies a strict wildcard. It is large, so that a declared
    /// element is preferred.
    static constexpr std::uint64_t undeclaredInStrictWildcard = 1000;

    explicit Sizes(const model::Schema& schema);

    /// For an element, without its substitutes. For a particle, all its required occurrences.
    std::uint64_t of(const model::Component& component) const { return sizes_[component.index]; }
    /// For one occurrence of the particle's term.
    std::uint64_t ofTerm(const model::Particle& particle) const;

    /// The element and its substitutes, as far as they can be instantiated.
    std::vector<const model::ElementDeclaration*> elementsFor(const model::ElementDeclaration& head) const;
    /// The same for the global elements that a wildcard allows.
    std::vector<const model::ElementDeclaration*> elementsFor(const model::Wildcard& wildcard) const;
    /// The element's type, and the named types that xsi:type may put in its place, other than built-in ones.
    std::vector<const model::TypeDefinition*> typesFor(const model::ElementDeclaration& element) const;

    template <class T>
    const T* smallest(const std::vector<const T*>& components) const {
        const T* best = nullptr;
        for (const T* each : components) {
            const std::uint64_t bestSize = best != nullptr ? of(*best) : endless;
            if (of(*each) < bestSize) {
                best = each;
            }
        }
        return best;
    }

private:
    std::vector<const model::Component*> inputsOf(const model::Component& component) const;
    std::vector<const model::Component*> inputsFirst() const;
    std::uint64_t measure(const model::Component& component);
    std::uint64_t measureElement(const model::ElementDeclaration& element);
    const model::TypeDefinition* smallestTypeFor(const model::ElementDeclaration& element);
    std::uint64_t measureGroup(const model::ModelGroup& group) const;
    std::uint64_t measureWildcard(const model::Wildcard& wildcard) const;

    const model::Schema& schema_;
    std::vector<std::uint64_t> sizes_;
    /// By the index of the base.
    std::vector<std::vector<const model::TypeDefinition*>> derived_;
    /// For one pass: the smallest stand-in for a type, by whether the element blocks extension and restriction.
    std::map<std::tuple<const model::TypeDefinition*, bool, bool>, const model::TypeDefinition*> standIns_;
};

} // namespace xsd::generate
