#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::comparison {

/// How elements and types hold each other. It has each once, however many paths lead there.
class PathGraph {
public:
    using Node = std::uint32_t;
    /// The document, which holds the global elements.
    static constexpr Node root = 0;

    struct Link {
        Node parent = root;
        /// Only an xsi:type that a document could do without leads this way.
        bool needsXsiType = false;

        friend auto operator<=>(const Link&, const Link&) = default;
    };

    /// Where paths end: at a node, or one step beyond it, such as "@sku".
    struct End {
        Node node = root;
        std::string step;

        friend auto operator<=>(const End&, const End&) = default;
    };

    struct List {
        std::vector<std::string> paths;
        std::uint64_t more = 0;
        bool isCounted = true;
    };

    /// A node without a name stands for types, and adds no step to a path.
    Node add(std::string_view elementName = {});
    void link(Node parent, Node child, bool needsXsiType = false);

    std::string_view nameOf(Node node) const { return nodes_[node].name; }
    const std::set<Link>& linksTo(Node node) const { return nodes_[node].links; }

    /// The shortest paths. Those that need xsi:type are listed only if there are no others. The graph must be whole.
    List pathsTo(const std::set<End>& ends);

private:
    struct Entry {
        std::string_view name;
        std::set<Link> links;
    };

    /// What is known of the ways from the root to one node.
    struct Approach {
        /// The number of elements on the shortest. Nothing if there is no way.
        std::optional<std::size_t> depth;
        /// Nothing if ways run in circles, or two may be spelt alike.
        std::optional<std::uint64_t> count;
        /// The shallowest first.
        std::vector<Node> parents;
    };
    using Children = std::vector<std::vector<Node>>;
    class Lister;

    const std::vector<Approach>& approaches(bool withXsiType);
    void measureDepths(const Children& children, std::vector<Approach>& approaches) const;
    void countWays(const Children& children, std::vector<Approach>& approaches) const;

    std::vector<Entry> nodes_{1};
    std::array<std::vector<Approach>, 2> approaches_;
};

} // namespace xsd::comparison
