#include "diagram/type_view.h"

#include "diagram/component_node.h"
#include "diagram/hierarchy.h"
#include "model/derivation.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::diagram {

using namespace model;

namespace {

EdgeStyle styleOfDerivation(Derivation method) {
    switch (method) {
    case Derivation::Extension:
        return EdgeStyle::Extension;
    case Derivation::List:
        return EdgeStyle::List;
    case Derivation::Union:
        return EdgeStyle::Union;
    default:
        return EdgeStyle::Restriction;
    }
}

class TypeHierarchy : public Hierarchy {
public:
    TypeHierarchy(const model::Schema& schema, const TypeDefinition* focus, const ViewOptions& options)
        : schema_(schema), focus_(focus), options_(options) {
        for (const auto& component : schema.components) {
            const auto* type = component->as<TypeDefinition>();
            if (type != nullptr && type != schema.anyType && isShown(*type)) {
                for (const TypeDefinition* origin : originsOf(*type)) {
                    derived_[origin].push_back(type);
                }
            }
        }
    }

    Lineage lineageOf(const TypeDefinition& type) const {
        Lineage lineage{&type};
        for (const TypeDefinition* step = &type; step != schema_.anyType;) {
            step = originsOf(*step).front();
            if (step != schema_.anyType || options_.builtInTypes) {
                lineage.push_back(step);
            }
        }
        std::ranges::reverse(lineage);
        return lineage;
    }

    std::vector<Branch> below(const Component* above) const override {
        std::vector<Branch> branches;
        if (const auto found = derived_.find(above); found != derived_.end()) {
            for (const TypeDefinition* type : found->second) {
                branches.push_back(
                    {type, styleOfDerivation(type->derivation), present::derivationLabel(type->derivation)});
            }
        }
        sortByName(branches);
        // Types that others derive from are what one looks for in a long list.
        std::ranges::stable_partition(branches, [this](const Branch& b) { return derived_.contains(b.component); });
        return branches;
    }

    DiagramNode nodeOf(const Lineage& lineage) const override {
        const TypeDefinition& type = *lineage.back()->as<TypeDefinition>();
        DiagramNode node = componentNode(type);
        // The edge says how it is derived, unless its base is not on show.
        if (lineage.size() > 1 && lineage[lineage.size() - 2] == type.base) {
            node.lines.clear();
        }
        const auto* simple = type.as<SimpleType>();
        if (simple != nullptr && (type.derivation == Derivation::List || type.derivation == Derivation::Union)) {
            node.lines = {present::compositionLabel(*simple)};
        }
        if (!type.final.empty()) {
            node.badges.push_back(message("final: %1", present::derivationsLabel(type.final)));
        }
        if (!prohibitedSubstitutions(type).empty()) {
            node.badges.push_back(message("blocks %1", present::derivationsLabel(prohibitedSubstitutions(type))));
        }
        return node;
    }

private:
    bool isShown(const TypeDefinition& type) const {
        if (&type == focus_ || &type == schema_.anyType) {
            return true;
        }
        if (type.document == nullptr) {
            return options_.builtInTypes && type.name != nullptr && !type.broken;
        }
        const bool isSimpleContent = type.parent != nullptr && type.parent->kind == Kind::ComplexType;
        return type.name != nullptr || (options_.anonymousTypes && !isSimpleContent);
    }

    const TypeDefinition* nearestShown(const TypeDefinition* type) const {
        while (type != nullptr && !isShown(*type)) {
            type = type->base;
        }
        return type != nullptr ? type : schema_.anyType;
    }

    /// The types on show that this one is made from. Never empty.
    std::vector<const TypeDefinition*> originsOf(const TypeDefinition& type) const {
        std::vector<const TypeDefinition*> origins;
        const auto add = [&](const TypeDefinition* part) {
            const TypeDefinition* shown = nearestShown(part);
            if (shown != schema_.anyType && std::ranges::find(origins, shown) == origins.end()) {
                origins.push_back(shown);
            }
        };
        if (type.derivation == Derivation::List) {
            add(type.as<SimpleType>()->itemType);
        } else if (type.derivation == Derivation::Union) {
            std::ranges::for_each(type.as<SimpleType>()->memberTypes, add);
        }
        return origins.empty() ? std::vector{nearestShown(type.base)} : origins;
    }

    const model::Schema& schema_;
    const TypeDefinition* focus_;
    ViewOptions options_;
    std::unordered_map<const Component*, std::vector<const TypeDefinition*>> derived_;
};

} // namespace

Drawing drawTypes(const model::Schema& schema, const TypeDefinition* focus, const Expansion& expansion,
                  const ViewOptions& options) {
    const TypeHierarchy hierarchy(schema, focus, options);
    TreeBuilder tree;
    addHierarchy(tree, hierarchy, hierarchy.lineageOf(focus != nullptr ? *focus : *schema.anyType), expansion);
    return tree.take();
}

} // namespace xsd::diagram
