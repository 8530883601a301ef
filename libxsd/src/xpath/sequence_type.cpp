#include "xpath/sequence_type.h"

#include "xpath/cast.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

bool hasType(const Node& node, const NodeType& type) {
    const bool untyped = node.annotation.content == Annotation::Content::Untyped;
    const bool untypedAttribute = untyped && node.kind == NodeKind::Attribute;
    switch (type.kind) {
    case NodeType::Kind::Any:
        return true;
    case NodeType::Kind::Untyped:
        return untyped && !untypedAttribute;
    case NodeType::Kind::UntypedAtomic:
        return untypedAttribute;
    case NodeType::Kind::Simple:
        break;
    }
    return (untypedAttribute || node.annotation.content == Annotation::Content::Simple) &&
           datatypes::derivesFrom(untyped ? untypedAtomic : node.annotation.nearestBuiltin, type.builtin);
}

bool hasNameAndType(const Node& node, const NodeTest& test) {
    return (!test.local || node.name.local == *test.local) &&
           (!test.namespaceUri || node.name.namespaceUri == *test.namespaceUri) &&
           (test.type.allowsNilled || !node.nilled) && hasType(node, test.type);
}

bool isPromoted(const Atom& atom, Builtin target) {
    if (target == Builtin::Double || target == Builtin::Float) {
        return isNumeric(atom) && atom.type() != Builtin::Double;
    }
    return target == Builtin::String && atom.type() == Builtin::AnyUri;
}

} // namespace

bool NodeTest::matches(const Node& node) const {
    if (kind && node.kind != *kind) {
        return false;
    }
    if (!testsDocumentElement) {
        return hasNameAndType(node, *this);
    }
    const auto element = std::ranges::find(node.children, NodeKind::Element, &Node::kind);
    return element != node.children.end() && hasNameAndType(**element, *this);
}

bool ItemType::matches(const Item& item) const {
    switch (kind) {
    case Kind::AnyItem:
        return true;
    case Kind::Node:
        return item.isNode() && node.matches(item.node());
    case Kind::AnyAtomic:
        return !item.isNode();
    case Kind::Numeric:
        return !item.isNode() && isNumeric(item.atom());
    case Kind::Atomic:
        break;
    }
    return !item.isNode() &&
           (atomic == untypedAtomic ? isUntyped(item.atom()) : datatypes::derivesFrom(item.atom().type(), atomic));
}

bool SequenceType::matches(const Sequence& sequence) const {
    if (sequence.empty()) {
        return allowsNone;
    }
    const bool countFits = sequence.size() == 1 ? allowsOne : allowsMany;
    return countFits && std::ranges::all_of(sequence, [this](const Item& each) { return item.matches(each); });
}

Sequence converted(Sequence value, const SequenceType& type) {
    if (type.item.kind == ItemType::Kind::AnyItem || type.item.kind == ItemType::Kind::Node) {
        return value;
    }
    value = atomized(std::move(value));
    if (type.item.kind == ItemType::Kind::AnyAtomic) {
        return value;
    }
    const bool anyNumber = type.item.kind == ItemType::Kind::Numeric;
    for (Item& item : value) {
        if (isUntyped(item.atom()) || (!anyNumber && isPromoted(item.atom(), type.item.atomic))) {
            item = cast(item.atom(), anyNumber ? Builtin::Double : type.item.atomic);
        }
    }
    return value;
}

} // namespace xsd::xpath
