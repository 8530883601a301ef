#include "diagram/tree_builder.h"

#include "support/assertion.h"
#include "support/message.h"

namespace xsd::diagram {

namespace {

/// The constants of the FNV-1a hash.
constexpr NodeKey rootKey = 0xcbf29ce484222325;
constexpr NodeKey prime = 0x100000001b3;

NodeKey extend(NodeKey key, std::string_view step) {
    for (const char byte : step) {
        key = (key ^ static_cast<unsigned char>(byte)) * prime;
    }
    return key * prime;
}

} // namespace

NodeKey keyOfName(std::string_view name) {
    return extend(rootKey, name);
}

DiagramNode foldNode(NodeKey key, std::size_t hidden) {
    return {.key = key,
            .shape = Shape::Fold,
            .title = hidden > 0 ? message("and %1 more", hidden) : message("show fewer"),
            .titleStyle = TextStyle::PlainName,
            .expander = hidden > 0 ? Expander::Closed : Expander::Open};
}

Index TreeBuilder::addRoot(DiagramNode node) {
    XSD_CHECK(drawing_.nodes.empty());
    node.key = rootKey;
    drawing_.nodes.push_back(std::move(node));
    return 0;
}

Index TreeBuilder::addChild(Index parent, std::string_view name, DiagramNode node, EdgeStyle edge) {
    const NodeKey named = extend(drawing_.nodes[parent].key, name);
    node.key = extend(named, std::to_string(namesakes_[named]++));
    node.parent = parent;
    drawing_.edges.push_back({parent, size(), edge});
    drawing_.nodes.push_back(std::move(node));
    return size() - 1;
}

void TreeBuilder::addFold(Index parent, std::size_t hidden) {
    const NodeKey key = foldKeyOf(drawing_.nodes[parent].key);
    drawing_.nodes[addChild(parent, "fold", foldNode(key, hidden), EdgeStyle::Remark)].key = key;
}

Index TreeBuilder::addGround(Message title, const model::Component* component) {
    drawing_.grounds.push_back({std::move(title), component});
    return static_cast<Index>(drawing_.grounds.size() - 1);
}

} // namespace xsd::diagram
