#pragma once

#include "diagram/drawing.h"

#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace xsd::diagram {

/// Which nodes of one diagram are open. It holds no pointers, so it outlives the schema.
struct Expansion {
    /// How many levels are open where the user has made no choice.
    int depth = 1;
    /// Whether long lists are cut short until the user asks for the rest.
    bool folds = true;
    /// `depth` has been chosen to suit the window, or by the user.
    bool isFitted = false;
    std::unordered_map<NodeKey, bool> chosen;
    /// Taken out of a general graph.
    std::unordered_set<NodeKey> pruned;

    bool isOpen(NodeKey key, bool byDefault) const {
        const auto found = chosen.find(key);
        return found != chosen.end() ? found->second : byDefault;
    }
};

/// Groups that each use the next one twice would otherwise open millions of nodes by default.
inline constexpr Index mostNodesByDefault = 20000;

NodeKey keyOfName(std::string_view name);

/// The key of the fold among a node's children.
constexpr NodeKey foldKeyOf(NodeKey parent) {
    return ~parent;
}

/// "and 180 more", or "show fewer" if none is hidden.
DiagramNode foldNode(NodeKey key, std::size_t hidden);

/// Gathers the nodes of a tree, giving each its key and its edge.
class TreeBuilder {
public:
    Index addRoot(DiagramNode node);
    /// `name` tells the node from its siblings. Those of one name are told apart by their order.
    Index addChild(Index parent, std::string_view name, DiagramNode node, EdgeStyle edge);
    void addFold(Index parent, std::size_t hidden);
    Edge& lastEdge() { return drawing_.edges.back(); }
    Index addGround(Message title, const model::Component* component);

    DiagramNode& operator[](Index index) { return drawing_.nodes[index]; }
    Index size() const { return static_cast<Index>(drawing_.nodes.size()); }
    Drawing take() { return std::move(drawing_); }

private:
    Drawing drawing_;
    std::unordered_map<NodeKey, unsigned> namesakes_;
};

} // namespace xsd::diagram
