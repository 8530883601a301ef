#include "xpath/axes.h"

#include <algorithm>
#include <array>

namespace xsd::xpath {
namespace {

bool isChild(const Node& node) {
    return node.parent != nullptr && node.kind != NodeKind::Attribute && node.kind != NodeKind::Namespace;
}

std::span<Node* const> siblingsAfter(const Node& node) {
    return isChild(node) ? std::span(node.parent->children).subspan(node.position + 1) : std::span<Node*>();
}

std::span<Node* const> siblingsBefore(const Node& node) {
    return isChild(node) ? std::span(node.parent->children).first(node.position) : std::span<Node*>();
}

void makeNamespaceNodes(const Node& element) {
    for (const NamespaceBinding& binding : element.bindingsInScope()) {
        Node& node = *element.namespaceNodes.emplace_back(std::make_unique<Node>());
        node.kind = NodeKind::Namespace;
        node.text = binding.uri;
        node.name.local = binding.prefix;
        node.parent = const_cast<Node*>(&element);
        node.order = element.order + element.namespaceNodes.size();
    }
}

class AxisWalker {
public:
    AxisWalker(const NodeTest& test, Sequence& found) : test_(test), found_(found) {}

    std::size_t visited() const { return visited_; }

    void walk(const Node& from, Axis axis) {
        switch (axis) {
        case Axis::Self:
            visit(from);
            break;
        case Axis::Child:
            visitAll(from.children);
            break;
        case Axis::Attribute:
            visitAll(from.attributes);
            break;
        case Axis::Namespace:
            visitNamespaces(from);
            break;
        case Axis::Descendant:
            visitDescendants(from);
            break;
        case Axis::DescendantOrSelf:
            visitSubtree(from);
            break;
        case Axis::FollowingSibling:
            visitAll(siblingsAfter(from));
            break;
        case Axis::Following:
            visitFollowing(from);
            break;
        case Axis::Parent:
            if (from.parent != nullptr) {
                visit(*from.parent);
            }
            break;
        case Axis::Ancestor:
            visitUpwards(from.parent);
            break;
        case Axis::AncestorOrSelf:
            visitUpwards(&from);
            break;
        case Axis::PrecedingSibling:
            visitAll(siblingsBefore(from));
            reverseFrom(start_);
            break;
        case Axis::Preceding:
            visitPreceding(from);
            break;
        }
    }

private:
    void visit(const Node& node) {
        ++visited_;
        if (test_.matches(node)) {
            found_.emplace_back(node);
        }
    }

    void visitAll(std::span<Node* const> nodes) {
        for (const Node* node : nodes) {
            visit(*node);
        }
    }

    void visitNamespaces(const Node& element) {
        if (element.kind == NodeKind::Element && element.namespaceNodes.empty()) {
            makeNamespaceNodes(element);
        }
        for (const auto& node : element.namespaceNodes) {
            visit(*node);
        }
    }

    void visitDescendants(const Node& top) {
        forEachDescendant(top, [this](const Node& node) { visit(node); });
    }

    void visitSubtree(const Node& top) {
        visit(top);
        visitDescendants(top);
    }

    void visitUpwards(const Node* node) {
        for (; node != nullptr; node = node->parent) {
            visit(*node);
        }
    }

    void visitFollowing(const Node& from) {
        if (from.parent != nullptr && !isChild(from)) {
            visitDescendants(*from.parent);
        }
        for (const Node* node = &from; node != nullptr; node = node->parent) {
            for (const Node* sibling : siblingsAfter(*node)) {
                visitSubtree(*sibling);
            }
        }
    }

    void visitPreceding(const Node& from) {
        for (const Node* node = &from; node != nullptr; node = node->parent) {
            const std::size_t first = found_.size();
            for (const Node* sibling : siblingsBefore(*node)) {
                visitSubtree(*sibling);
            }
            reverseFrom(first);
        }
    }

    void reverseFrom(std::size_t first) {
        std::reverse(found_.begin() + static_cast<std::ptrdiff_t>(first), found_.end());
    }

    const NodeTest& test_;
    Sequence& found_;
    std::size_t start_ = found_.size();
    std::size_t visited_ = 0;
};

} // namespace

std::optional<Axis> findAxis(std::string_view name) {
    constexpr std::array<std::string_view, 13> names{
        "child",           "descendant", "attribute", "self",     "descendant-or-self", "following-sibling",
        "following",       "namespace",  "parent",    "ancestor", "preceding-sibling",  "preceding",
        "ancestor-or-self"};
    const auto* found = std::ranges::find(names, name);
    return found != names.end() ? std::optional(static_cast<Axis>(found - names.begin())) : std::nullopt;
}

std::size_t walkAxis(const Node& from, Axis axis, const NodeTest& test, Sequence& found) {
    AxisWalker walker(test, found);
    walker.walk(from, axis);
    return walker.visited();
}

} // namespace xsd::xpath
