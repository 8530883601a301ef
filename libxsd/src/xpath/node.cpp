#include "xpath/node.h"

#include "support/names.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

/// Leaves room in the order for an element's namespace nodes.
constexpr std::uint64_t orderStep = std::uint64_t{1} << 24;

} // namespace

const Node& Node::root() const {
    const Node* node = this;
    while (node->parent != nullptr) {
        node = node->parent;
    }
    return *node;
}

std::string Node::writtenName() const {
    return name.prefix.empty() ? std::string(name.local) : std::string(name.prefix) + ':' + std::string(name.local);
}

std::string Node::stringValue() const {
    if (kind != NodeKind::Element && kind != NodeKind::Document) {
        return text;
    }
    std::string value;
    forEachDescendant(*this, [&value](const Node& node) {
        if (node.kind == NodeKind::Text) {
            value += node.text;
        }
    });
    return value;
}

const Node* Node::attribute(std::string_view namespaceUri, std::string_view local) const {
    const auto found = std::ranges::find_if(attributes, [&](const Node* attribute) {
        return attribute->name.local == local && attribute->name.namespaceUri == namespaceUri;
    });
    return found != attributes.end() ? *found : nullptr;
}

std::vector<NamespaceBinding> Node::bindingsInScope() const {
    std::vector<NamespaceBinding> all{{"xml", uri::xml}};
    for (const Node* node = this; node != nullptr; node = node->parent) {
        for (auto binding = node->bindings.rbegin(); binding != node->bindings.rend(); ++binding) {
            if (std::ranges::find(all, binding->prefix, &NamespaceBinding::prefix) == all.end()) {
                all.push_back(*binding);
            }
        }
    }
    std::erase_if(all, [](const NamespaceBinding& binding) { return binding.uri.empty(); });
    return all;
}

std::optional<std::string_view> Node::namespaceOf(std::string_view prefix) const {
    const std::vector<NamespaceBinding> all = bindingsInScope();
    const auto found = std::ranges::find(all, prefix, &NamespaceBinding::prefix);
    return found != all.end() ? std::optional(found->uri) : std::nullopt;
}

Node& Forest::add(NodeKind kind, Node* parent, const NodeName& name, std::string_view text) {
    Node& node = size_ < nodes_.size() ? nodes_[size_] : nodes_.emplace_back();
    node.kind = kind;
    node.name = name;
    node.text = text;
    node.parent = parent;
    node.order = ++size_ * orderStep;
    if (parent != nullptr) {
        std::vector<Node*>& siblings = kind == NodeKind::Attribute ? parent->attributes : parent->children;
        node.position = siblings.size();
        siblings.push_back(&node);
    }
    return node;
}

void Forest::addText(Node& parent, std::string_view text) {
    if (!parent.children.empty() && parent.children.back()->kind == NodeKind::Text) {
        parent.children.back()->text += text;
    } else if (!text.empty()) {
        add(NodeKind::Text, &parent, {}, text);
    }
}

void Forest::clear() {
    for (; size_ > 0; --size_) {
        Node& node = nodes_[size_ - 1];
        node.children.clear();
        node.attributes.clear();
        node.bindings.clear();
        node.typedValue.clear();
        node.namespaceNodes.clear();
        node.annotation = {};
        node.source = nullptr;
        node.nilled = node.faulty = node.isDeclaredId = node.isDeclaredIdRefs = false;
    }
    kept_.clear();
}

} // namespace xsd::xpath
