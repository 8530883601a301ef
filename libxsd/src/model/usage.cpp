#include "model/usage.h"

#include "model/derivation.h"
#include "model/describe.h"
#include "support/message.h"
#include "support/spelling.h"

#include <algorithm>

namespace xsd::model {
namespace {

// Element Locally Valid (cvc-elt.4.3), and Element Locally Valid (Type) (cvc-type.2).
Message obstacleTo(const TypeDefinition& type, const ElementDeclaration& element) {
    for (const Derivation method : {Derivation::Extension, Derivation::Restriction}) {
        const bool byElement = element.block.contains(method);
        if ((byElement || prohibitedSubstitutions(*element.type).contains(method)) &&
            !isValidlyDerived(type, *element.type, method)) {
            const Message blocker = byElement ? describe(element) : describe(*element.type);
            return method == Derivation::Extension ? message("%1 blocks extension", blocker)
                                                   : message("%1 blocks restriction", blocker);
        }
    }
    const auto* complex = type.as<ComplexType>();
    return complex != nullptr && complex->abstract ? message("it is abstract") : Message();
}

} // namespace

std::vector<const Component*> unusedComponents(const Schema& schema) {
    std::vector<bool> used(schema.components.size());
    for (const Reference& reference : schema.references) {
        if (&globalOwner(*reference.from) != reference.to) {
            used[reference.to->index] = true;
        }
    }
    std::vector<const Component*> unused;
    std::ranges::copy_if(schema.globals, std::back_inserter(unused), [&used](const Component* global) {
        const auto* element = global->as<ElementDeclaration>();
        return global->document != nullptr && global->parent == nullptr && !used[global->index] &&
               (element == nullptr || element->heads.empty());
    });
    return unused;
}

TypeCandidate xsiTypeCandidate(const TypeDefinition& type, const ElementDeclaration& element) {
    return {&type, obstacleTo(type, element)};
}

std::vector<TypeCandidate> xsiTypeCandidates(const Schema& schema, const ElementDeclaration& element) {
    std::vector<TypeCandidate> candidates;
    for (const Component* global : schema.globals) {
        const auto* type = global->as<TypeDefinition>();
        if (type != nullptr && type != element.type && isValidlyDerived(*type, *element.type)) {
            candidates.push_back(xsiTypeCandidate(*type, element));
        }
    }
    std::ranges::stable_partition(candidates, [](const TypeCandidate& each) { return each.type->document != nullptr; });
    return candidates;
}

std::vector<const Component*> findByFuzzyName(const Schema& schema, std::string_view text, std::size_t most) {
    const bool hasPrefix = text.find(':') != std::string_view::npos;
    std::vector<std::tuple<int, bool, std::uint32_t>> ranked;
    for (const auto& component : schema.components) {
        if (component->name == nullptr || component->document == nullptr || component->kind == Kind::AttributeUse) {
            continue;
        }
        const std::optional<int> score =
            hasPrefix ? fuzzyScore(text, displayName(*component)) : fuzzyScore(text, component->name->local);
        if (score) {
            ranked.emplace_back(-*score, !component->global, component->index);
        }
    }
    const auto end = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(most, ranked.size()));
    std::partial_sort(ranked.begin(), end, ranked.end());
    std::vector<const Component*> found;
    std::transform(ranked.begin(), end, std::back_inserter(found),
                   [&schema](const auto& entry) { return schema.components[std::get<2>(entry)].get(); });
    return found;
}

} // namespace xsd::model
