#include "xpath/item.h"

#include "xpath/cast.h"
#include "xpath/error.h"

#include <algorithm>

namespace xsd::xpath {
namespace {

using Content = Annotation::Content;

void appendTypedValue(const Node& node, Sequence& values) {
    if (node.nilled || node.annotation.content == Content::Empty) {
        return;
    }
    if (node.annotation.content == Content::ElementOnly) {
        fail("FOTY0012", message("element %1 holds only elements, so it has no value", quote(node.writtenName())));
    }
    if (node.annotation.content == Content::Simple) {
        values.insert(values.end(), node.typedValue.begin(), node.typedValue.end());
        return;
    }
    const bool isString = node.kind == NodeKind::Comment || node.kind == NodeKind::ProcessingInstruction ||
                          node.kind == NodeKind::Namespace;
    values.emplace_back(Atom(isString ? Builtin::String : untypedAtomic, node.stringValue()));
}

Message describeItem(const Item& item) {
    if (!item.isNode()) {
        return isText(item.atom()) ? quote(item.atom().string()) : toArgument(textOf(item.atom()));
    }
    const Node& node = item.node();
    if (node.annotation.content == Content::Simple && node.typedValue.size() == 1) {
        return describeItem(node.typedValue.front());
    }
    const bool holdsElements =
        std::ranges::any_of(node.children, [](const Node* child) { return child->kind == NodeKind::Element; });
    const std::string text = holdsElements ? std::string() : node.stringValue();
    return node.kind == NodeKind::Element && text.empty() ? toArgument('<' + node.writtenName() + '>') : quote(text);
}

} // namespace

Sequence atomized(Sequence sequence) {
    if (std::ranges::none_of(sequence, &Item::isNode)) {
        return sequence;
    }
    Sequence values;
    values.reserve(sequence.size());
    for (Item& item : sequence) {
        if (item.isNode()) {
            appendTypedValue(item.node(), values);
        } else {
            values.push_back(std::move(item));
        }
    }
    return values;
}

bool effectiveBooleanValue(const Sequence& sequence) {
    if (sequence.empty() || sequence.front().isNode()) {
        return !sequence.empty();
    }
    const Atom& atom = sequence.front().atom();
    if (sequence.size() == 1 && isText(atom)) {
        return !atom.string().empty();
    }
    if (sequence.size() == 1 && (atom.type() == Builtin::Boolean || isNumeric(atom))) {
        return cast(atom, Builtin::Boolean).boolean();
    }
    fail("FORG0006", message("%1 is neither true nor false", describe(sequence)));
}

void putInDocumentOrder(Sequence& nodes) {
    const auto orderOfNode = [](const Item& item) { return item.node().order; };
    if (std::ranges::adjacent_find(nodes, std::greater_equal(), orderOfNode) == nodes.end()) {
        return;
    }
    std::vector<const Node*> sorted;
    sorted.reserve(nodes.size());
    for (const Item& item : nodes) {
        sorted.push_back(&item.node());
    }
    std::ranges::sort(sorted, {}, &Node::order);
    nodes.clear();
    for (const Node* node : sorted) {
        if (nodes.empty() || &nodes.back().node() != node) {
            nodes.emplace_back(*node);
        }
    }
}

Message describe(const Sequence& sequence) {
    if (sequence.size() <= 1) {
        return sequence.empty() ? message("empty") : describeItem(sequence.front());
    }
    constexpr std::size_t mostShown = 5;
    Message items = describeItem(sequence.front());
    for (std::size_t index = 1; index < std::min(sequence.size(), mostShown); ++index) {
        items = message("%1, %2", items, describeItem(sequence[index]));
    }
    return sequence.size() > mostShown ? message("(%1 and %2 more)", items, sequence.size() - mostShown)
                                       : message("(%1)", items);
}

} // namespace xsd::xpath
