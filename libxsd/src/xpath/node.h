#pragma once

#include "xpath/atom.h"
#include "xsd/source.h"

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::xpath {

enum class NodeKind : std::uint8_t { Document, Element, Attribute, Namespace, Text, Comment, ProcessingInstruction };

/// The text belongs to someone else, and must outlive the node.
struct NodeName {
    std::string_view namespaceUri;
    std::string_view local;
    std::string_view prefix;
};

/// A node's type, as far as built-in types can tell it.
struct Annotation {
    enum class Content : std::uint8_t {
        /// xs:untyped, or xs:untypedAtomic for an attribute.
        Untyped,
        /// The other kinds of complex content, and xs:anyType itself.
        Mixed,
        Empty,
        ElementOnly,
        Simple,
    };

    Content content = Content::Untyped;
    /// For simple content.
    Builtin nearestBuiltin = Builtin::AnySimpleType;
};

/// The text must outlive the node, like that of a name.
struct NamespaceBinding {
    std::string_view prefix;
    /// Empty where a binding is removed.
    std::string_view uri;
};

/// A node of the XPath data model.
struct Node {
    NodeKind kind = NodeKind::Element;
    NodeName name;
    /// The string value of anything but an element or a document.
    std::string text;
    /// For an element or a document: the file whose path is its base URI.
    const Source* source = nullptr;
    Node* parent = nullptr;
    std::vector<Node*> children;
    std::vector<Node*> attributes;
    /// Declared on this element. The root of a tree has all that are in scope.
    std::vector<NamespaceBinding> bindings;
    /// Its place among its parent's children.
    std::size_t position = 0;
    /// Grows in document order.
    std::uint64_t order = 0;

    Annotation annotation;
    /// For simple content.
    std::vector<Atom> typedValue;
    bool nilled = false;
    /// Validation has reported a fault in the node itself, rather than in one below it.
    bool faulty = false;
    /// By a DTD, or as xml:id. A typed value tells for itself.
    bool isDeclaredId = false;
    bool isDeclaredIdRefs = false;

    /// Made when the namespace axis first asks for them.
    mutable std::vector<std::unique_ptr<Node>> namespaceNodes;

    const Node& root() const;
    /// "prefix:local".
    std::string writtenName() const;
    std::string stringValue() const;
    const Node* attribute(std::string_view namespaceUri, std::string_view local) const;
    /// With that of "xml".
    std::vector<NamespaceBinding> bindingsInScope() const;
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const;
};

/// Calls `visit` for each descendant in document order. It keeps no stack, so any depth will do.
template <class Visit>
void forEachDescendant(const Node& top, Visit visit) {
    const Node* node = &top;
    while (true) {
        if (!node->children.empty()) {
            node = node->children.front();
        } else {
            while (node != &top && node == node->parent->children.back()) {
                node = node->parent;
            }
            if (node == &top) {
                return;
            }
            node = node->parent->children[node->position + 1];
        }
        visit(*node);
    }
}

/// Owns the nodes of one or more trees, which are added in document order. Not thread-safe, even to read.
class Forest {
public:
    /// `parent` is null for a root.
    Node& add(NodeKind kind, Node* parent, const NodeName& name = {}, std::string_view text = {});
    /// Joins the text to any that stands just before it.
    void addText(Node& parent, std::string_view text);
    /// For a name that nobody else keeps.
    std::string_view keep(std::string_view text) { return kept_.emplace_back(text); }
    /// Forgets the nodes, and keeps their memory for the next ones.
    void clear();

private:
    std::deque<Node> nodes_;
    std::size_t size_ = 0;
    std::deque<std::string> kept_;
};

} // namespace xsd::xpath
