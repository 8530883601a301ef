#pragma once

#include "diagram/tree_builder.h"

#include <vector>

namespace xsd::diagram {

/// A directed graph that may be too large to show, of which the user opens a part.
struct Network {
    struct Link {
        std::size_t from = 0;
        std::size_t to = 0;
        EdgeStyle style = EdgeStyle::Arrow;
        Message label;
    };

    virtual ~Network() = default;

    virtual DiagramNode nodeOf(std::size_t vertex) const = 0;
    /// Vertices with the same title share a ground. Empty for none.
    virtual Message groundOf(std::size_t /*vertex*/) const { return {}; }

    /// One at most from each vertex to each.
    std::vector<Link> links;
};

/// The seeds and, for each open vertex, its neighbours; not yet laid out. A vertex that is fewer than
/// `expansion.depth` links from a seed is open by default.
Drawing drawNetwork(const Network& network, const std::vector<std::size_t>& seeds, const Expansion& expansion);

} // namespace xsd::diagram
