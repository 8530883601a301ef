#include "model/navigation.h"

#include <algorithm>

namespace xsd::model {
namespace {

/// Stands between the steps of a stable key. No name holds a line feed, and a namespace hardly ever does.
constexpr char separator = '\n';

class PartList {
public:
    explicit PartList(const Component& owner) : owner_(owner) {}

    std::vector<const Component*> parts;

    void add(const Component* part) {
        if (part != nullptr && part->parent == &owner_ && (parts.empty() || parts.back() != part)) {
            parts.push_back(part);
        }
    }

    template <class T>
    void add(const std::vector<const T*>& list) {
        for (const T* part : list) {
            add(part);
        }
    }

    template <class... Parts>
    void addAll(const Parts&... each) {
        (add(each), ...);
    }

private:
    const Component& owner_;
};

/// The kind and name of a component. A particle takes the name of its term, so that adding a sibling leaves its key as
/// it is.
std::string labelOf(const Component& component) {
    std::string label(1, static_cast<char>('a' + static_cast<int>(component.kind)));
    const Name* name = component.name;
    if (const auto* particle = component.as<Particle>()) {
        name = particle->groupDefinition != nullptr ? particle->groupDefinition->name : particle->term->name;
    }
    return name != nullptr ? label + clarkName(name->namespaceUri, name->local) : label;
}

/// The label, and how many of the earlier siblings have the same.
std::string stepTo(const Component& component) {
    const std::string label = labelOf(component);
    std::size_t earlier = 0;
    for (const Component* sibling : partsOf(*component.parent)) {
        if (sibling == &component) {
            break;
        }
        earlier += labelOf(*sibling) == label ? 1 : 0;
    }
    return label + ' ' + std::to_string(earlier);
}

const Component* findPart(const Component& owner, std::string_view step) {
    const std::string_view label = step.substr(0, step.rfind(' '));
    std::size_t earlier = 0;
    for (const Component* part : partsOf(owner)) {
        if (labelOf(*part) != label) {
            continue;
        }
        if (step.substr(label.size()) == ' ' + std::to_string(earlier)) {
            return part;
        }
        ++earlier;
    }
    return nullptr;
}

const Component* findGlobal(const Schema& schema, std::string_view label) {
    std::string_view local = label.substr(std::min<std::size_t>(1, label.size()));
    std::string_view namespaceUri;
    if (const std::size_t close = local.rfind('}'); close != std::string_view::npos) {
        namespaceUri = local.substr(1, close - 1);
        local.remove_prefix(close + 1);
    }
    const Name* name = schema.names.find(namespaceUri, local);
    for (std::size_t space = 0; space < symbolSpaceCount; ++space) {
        const Component* found = schema.find(static_cast<SymbolSpace>(space), name);
        if (found != nullptr && labelOf(*found) == label) {
            return found;
        }
    }
    return nullptr;
}

std::string_view takeStep(std::string_view& key) {
    const std::string_view step = key.substr(0, key.find(separator));
    key.remove_prefix(std::min(step.size() + 1, key.size()));
    return step;
}

} // namespace

std::vector<const Component*> partsOf(const Component& component) {
    PartList list(component);
    if (const auto* element = component.as<ElementDeclaration>()) {
        list.addAll(element->type, element->alternatives, element->identityConstraints);
    } else if (const auto* attribute = component.as<AttributeDeclaration>()) {
        list.add(attribute->type);
    } else if (const auto* use = component.as<AttributeUse>()) {
        list.add(use->declaration);
    } else if (const auto* simple = component.as<SimpleType>()) {
        list.addAll(simple->base, simple->itemType, simple->memberTypes);
    } else if (const auto* complex = component.as<ComplexType>()) {
        list.addAll(complex->simpleType, complex->openContent ? complex->openContent->wildcard : nullptr,
                    complex->ownParticle, complex->particle, complex->attributeUses, complex->attributeWildcard,
                    complex->assertions);
    } else if (const auto* definition = component.as<GroupDefinition>()) {
        list.add(definition->modelGroup);
    } else if (const auto* attributes = component.as<AttributeGroup>()) {
        list.addAll(attributes->attributeUses, attributes->attributeWildcard);
    } else if (const auto* group = component.as<ModelGroup>()) {
        list.add(group->particles);
    } else if (const auto* particle = component.as<Particle>()) {
        list.add(particle->term);
    } else if (const auto* alternative = component.as<TypeAlternative>()) {
        list.add(alternative->type);
    }
    return std::move(list.parts);
}

std::string stableKey(const Component& component) {
    if (component.parent == nullptr) {
        return labelOf(component);
    }
    return stableKey(*component.parent) + separator + stepTo(component);
}

const Component* findByKey(const Schema& schema, std::string_view key) {
    const Component* nearest = findGlobal(schema, takeStep(key));
    while (nearest != nullptr && !key.empty()) {
        const Component* part = findPart(*nearest, takeStep(key));
        if (part == nullptr) {
            break;
        }
        nearest = part;
    }
    return nearest;
}

const Component* componentAt(const Schema& schema, const Source& source, std::size_t offset) {
    const auto document = std::ranges::find_if(schema.documents, [&](const auto& candidate) {
        return candidate->source->path() == source.path() || candidate->canonicalPath == source.path();
    });
    if (document == schema.documents.end()) {
        return nullptr;
    }
    // A translation makes several documents of one file, and one of several.
    const auto isInThatText = [&own = **document](const Component& component) {
        return own.dialect == Dialect::Xsd ? component.document == &own : component.place.source == own.source.get();
    };
    // A declaration shares its text with its particle or use, and comes after it.
    const Component* innermost = nullptr;
    for (const auto& component : schema.components) {
        if (isInThatText(*component) && component->span.contains(offset) &&
            (innermost == nullptr || component->span.size() <= innermost->span.size())) {
            innermost = component.get();
        }
    }
    return innermost;
}

} // namespace xsd::model
