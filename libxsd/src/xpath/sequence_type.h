#pragma once

#include "xpath/item.h"

#include <optional>
#include <string>

namespace xsd::xpath {

/// A built-in type as element() and attribute() name it.
struct NodeType {
    enum class Kind : std::uint8_t { Any, Untyped, UntypedAtomic, Simple };

    Kind kind = Kind::Any;
    Builtin builtin = Builtin::AnySimpleType;
    bool allowsNilled = true;
};

/// A name test or a kind test. What is unset matches anything.
struct NodeTest {
    std::optional<NodeKind> kind;
    std::optional<std::string> namespaceUri;
    std::optional<std::string> local;
    NodeType type;
    /// For document-node(element(...)): the name and the type are those of the document's element.
    bool testsDocumentElement = false;

    bool matches(const Node& node) const;
};

struct ItemType {
    enum class Kind : std::uint8_t { AnyItem, Node, AnyAtomic, Numeric, Atomic };

    Kind kind = Kind::AnyItem;
    Builtin atomic = untypedAtomic;
    NodeTest node;

    bool matches(const Item& item) const;
};

struct SequenceType {
    ItemType item;
    bool allowsNone = false;
    bool allowsOne = true;
    bool allowsMany = false;
    /// As written, for messages.
    std::string text;

    bool matches(const Sequence& sequence) const;
};

/// The function conversion rules: atomizes, casts untyped values and promotes. Nothing else is checked.
Sequence converted(Sequence value, const SequenceType& type);

} // namespace xsd::xpath
