#pragma once

#include "xpath/node.h"
#include "xsd/diagnostic.h"

#include <variant>
#include <vector>

namespace xsd::xpath {

/// A node or an atomic value.
class Item {
public:
    Item(Atom atom) : content_(std::move(atom)) {}
    Item(const Node& node) : content_(&node) {}

    bool isNode() const { return content_.index() == 0; }
    const Node& node() const { return *std::get<const Node*>(content_); }
    const Atom& atom() const { return std::get<Atom>(content_); }
    std::string stringValue() const { return isNode() ? node().stringValue() : textOf(atom()); }

private:
    std::variant<const Node*, Atom> content_;
};

using Sequence = std::vector<Item>;

/// Unlike a braced list, this moves the item.
inline Sequence sequenceOf(Item item) {
    Sequence sequence;
    sequence.push_back(std::move(item));
    return sequence;
}

/// fn:data
Sequence atomized(Sequence sequence);
bool effectiveBooleanValue(const Sequence& sequence);
/// Sorts nodes, and drops repeats.
void putInDocumentOrder(Sequence& nodes);

/// For a sentence: "5", "'abc'", "(1, 2, 3)", "empty".
Message describe(const Sequence& sequence);

} // namespace xsd::xpath
