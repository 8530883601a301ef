#pragma once

#include "diagram/tree_builder.h"

#include <span>
#include <vector>

namespace xsd::diagram {

/// Components from the top of a hierarchy down. The first is null if a heading stands at the top.
using Lineage = std::vector<const model::Component*>;

/// Components below components, as types below their bases.
class Hierarchy {
public:
    struct Branch {
        const model::Component* component = nullptr;
        EdgeStyle style = EdgeStyle::Plain;
        Message label;
    };

    virtual ~Hierarchy() = default;

    /// In the order of display. `above` is null for the heading.
    virtual std::vector<Branch> below(const model::Component* above) const = 0;
    /// The node of the last in the lineage.
    virtual DiagramNode nodeOf(const Lineage& lineage) const = 0;
};

/// Adds the descendants of the last in `focus` to `tree`, and above it its ancestors with their other branches folded.
/// With a `parent`, all of that hangs below that node. Returns the node of the focus.
Index addHierarchy(TreeBuilder& tree, const Hierarchy& hierarchy, const Lineage& focus, const Expansion& expansion,
                   Index parent = noIndex);

/// By local name, in any case.
void sortByName(std::vector<Hierarchy::Branch>& branches);

} // namespace xsd::diagram
