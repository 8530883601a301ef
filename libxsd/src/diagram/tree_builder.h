#pragma once

#include "diagram/drawing.h"

#include <string_view>
#include <unordered_map>

namespace xsd::diagram {

/// Which nodes of one diagram are open. It holds no pointers, so it outlives the schema.
struct Expansion {
    /// How many levels are open where the user has made no choice.
    int depth = 1;
    std::unordered_map<NodeKey, bool> chosen;

    bool isOpen(NodeKey key, bool byDefault) const {
        const auto found = chosen.find(key);
        return found != chosen.end() ? found->second : byDefault;
    }
};

/// Gathers the nodes of a tree, giving each its key and its edge.
class TreeBuilder {
public:
    Index addRoot(Node node);
    /// `name` tells the node from its siblings. Those of one name are told apart by their order.
    Index addChild(Index parent, std::string_view name, Node node, EdgeStyle edge);
    Index addGround(Message title, const model::Component* component);

    Node& operator[](Index index) { return drawing_.nodes[index]; }
    Index size() const { return static_cast<Index>(drawing_.nodes.size()); }
    Drawing take() { return std::move(drawing_); }

private:
    Drawing drawing_;
    std::unordered_map<NodeKey, unsigned> namesakes_;
};

} // namespace xsd::diagram
