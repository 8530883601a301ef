#include "diagram/substitution_view.h"

#include "diagram/component_node.h"
#include "diagram/hierarchy.h"
#include "model/describe.h"
#include "model/substitution.h"
#include "model/usage.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <map>

namespace xsd::diagram {

using namespace model;

namespace {

DiagramNode headingNode(Kind kind, Message title) {
    return {.shape = Shape::Folder, .kind = kind, .title = std::move(title), .titleStyle = TextStyle::PlainName};
}

Message groupCountLabel(std::size_t count) {
    if (count == 0) {
        return message("No substitution groups");
    }
    return count == 1 ? message("1 substitution group") : message("%1 substitution groups", count);
}

class SubstitutionGroups : public Hierarchy {
public:
    explicit SubstitutionGroups(const model::Schema& schema) : schema_(schema) {}

    std::vector<Branch> below(const Component* above) const override {
        std::vector<Branch> branches;
        if (above != nullptr) {
            for (const ElementDeclaration* member : above->as<ElementDeclaration>()->members) {
                branches.push_back({member, EdgeStyle::Substitution});
            }
        } else {
            for (const Component* global : schema_.globals) {
                const auto* element = global->as<ElementDeclaration>();
                if (element != nullptr && element->heads.empty() && !element->members.empty()) {
                    branches.push_back({element, EdgeStyle::Remark});
                }
            }
        }
        sortByName(branches);
        return branches;
    }

    DiagramNode nodeOf(const Lineage& lineage) const override {
        if (lineage.back() == nullptr) {
            return headingNode(Kind::Element, groupCountLabel(below(nullptr).size()));
        }
        const auto& member = *lineage.back()->as<ElementDeclaration>();
        DiagramNode node = componentNode(member);
        const Component* head = lineage.size() > 1 ? lineage[lineage.size() - 2] : nullptr;
        if (head != nullptr && head->name->namespaceUri != member.name->namespaceUri) {
            node.lines.push_back(present::namespaceLabel(member.name->namespaceUri));
        }
        for (const Component* above : lineage) {
            if (above == nullptr || above == &member) {
                continue;
            }
            if (const auto blocking = findBlocking(member, *above->as<ElementDeclaration>())) {
                node.warnings.push_back(message("cannot stand for %1: %2 blocks %3", present::nameLabel(*above),
                                                describe(*blocking->by), present::derivationLabel(blocking->method)));
            }
        }
        return node;
    }

private:
    const model::Schema& schema_;
};

/// The types that derive from an element's own, each below the nearest of them that it derives from.
class XsiTypes : public Hierarchy {
public:
    XsiTypes(const model::Schema& schema, const ElementDeclaration& element) {
        const std::vector<TypeCandidate> candidates = xsiTypeCandidates(schema, element);
        for (const TypeCandidate& candidate : candidates) {
            obstacles_.emplace(candidate.type, candidate.obstacle);
            usable_ += candidate.obstacle.empty() ? 1 : 0;
        }
        for (const TypeCandidate& candidate : candidates) {
            const TypeDefinition* base = candidate.type->base;
            while (base != nullptr && !obstacles_.contains(base)) {
                base = base->base;
            }
            const bool extends = candidate.type->derivation == Derivation::Extension;
            derived_[base].push_back({candidate.type, extends ? EdgeStyle::Extension : EdgeStyle::Restriction});
        }
    }

    bool empty() const { return obstacles_.empty(); }

    std::vector<Branch> below(const Component* above) const override {
        const auto found = derived_.find(above);
        return found != derived_.end() ? found->second : std::vector<Branch>();
    }

    DiagramNode nodeOf(const Lineage& lineage) const override {
        if (lineage.back() == nullptr) {
            return headingNode(Kind::ComplexType, usable_ == 1 ? message("1 other type for xsi:type")
                                                               : message("%1 other types for xsi:type", usable_));
        }
        DiagramNode node = componentNode(*lineage.back());
        if (const Message& obstacle = obstacles_.at(lineage.back()); !obstacle.empty()) {
            node.warnings.push_back(message("not allowed: %1", obstacle));
        }
        return node;
    }

private:
    std::map<const Component*, Message> obstacles_;
    std::map<const Component*, std::vector<Branch>> derived_;
    std::size_t usable_ = 0;
};

} // namespace

Drawing drawSubstitutions(const model::Schema& schema, const ElementDeclaration* focus, const Expansion& expansion,
                          const ViewOptions& options) {
    Lineage lineage{focus};
    for (const ElementDeclaration* member = focus; member != nullptr && !member->heads.empty();) {
        member = member->heads.front();
        lineage.insert(lineage.begin(), member);
    }
    TreeBuilder tree;
    const Index index = addHierarchy(tree, SubstitutionGroups(schema), lineage, expansion);
    if (focus == nullptr || !options.xsiTypes || tree[index].component != focus) {
        return tree.take();
    }
    if (const XsiTypes types(schema, *focus); !types.empty()) {
        Expansion closedAtFirst = expansion;
        closedAtFirst.depth = focus->members.empty() || !expansion.folds ? expansion.depth : 0;
        addHierarchy(tree, types, {nullptr}, closedAtFirst, index);
    }
    return tree.take();
}

} // namespace xsd::diagram
