#include "diagram/hierarchy.h"

#include "present/labels.h"
#include "support/assertion.h"
#include "support/text.h"

#include <algorithm>
#include <deque>

namespace xsd::diagram {
namespace {

constexpr std::size_t longestUnfolded = 40;
constexpr std::size_t keptOfFolded = 30;

class HierarchyBuilder {
public:
    HierarchyBuilder(TreeBuilder& tree, const Hierarchy& hierarchy, const Lineage& focus, const Expansion& expansion)
        : tree_(tree), hierarchy_(hierarchy), focus_(focus), expansion_(expansion) {}

    Index build(Index parent) {
        const Lineage top{focus_.front()};
        const DiagramNode node = hierarchy_.nodeOf(top);
        const int level = 1 - static_cast<int>(focus_.size());
        const Index index =
            parent == noIndex ? tree_.addRoot(node) : tree_.addChild(parent, "more", node, EdgeStyle::Remark);
        decide({index, top, level, true});
        for (; !open_.empty(); open_.pop_front()) {
            addBranches(open_.front());
        }
        return focusIndex_;
    }

private:
    struct Entry {
        Index index;
        Lineage lineage;
        /// Below the focus; negative for its ancestors.
        int level;
        bool leadsToFocus;
        std::vector<Hierarchy::Branch> branches;
    };

    void decide(Entry entry) {
        if (entry.leadsToFocus) {
            focusIndex_ = entry.index;
        }
        entry.branches = hierarchy_.below(entry.lineage.back());
        if (entry.branches.empty()) {
            return;
        }
        DiagramNode& node = tree_[entry.index];
        const bool byDefault = entry.level < expansion_.depth && tree_.size() < mostNodesByDefault;
        node.expander = expansion_.isOpen(node.key, byDefault) ? Expander::Open : Expander::Closed;
        if (node.expander == Expander::Open) {
            open_.push_back(std::move(entry));
        }
    }

    void addBranches(Entry& entry) {
        std::vector<Hierarchy::Branch>& branches = entry.branches;
        const bool isAncestor = entry.leadsToFocus && entry.level < 0;
        if (isAncestor) {
            const model::Component* next = focus_[entry.lineage.size()];
            std::ranges::stable_partition(branches, [next](const auto& branch) { return branch.component == next; });
        }
        const NodeKey foldKey = foldKeyOf(tree_[entry.index].key);
        const bool folds = isAncestor ? branches.size() > 1 : branches.size() > longestUnfolded && expansion_.folds;
        const bool folded = folds && !expansion_.isOpen(foldKey, false);
        const std::size_t kept = isAncestor ? 1 : keptOfFolded;
        const std::size_t shown = folded ? kept : branches.size();
        for (std::size_t position = 0; position < shown; ++position) {
            const bool onPath = isAncestor && position == 0;
            addBranch(entry, branches[position], onPath, isAncestor && !onPath ? expansion_.depth : entry.level + 1);
        }
        if (folds && (expansion_.folds || !folded)) {
            tree_.addFold(entry.index, branches.size() - shown);
        }
    }

    void addBranch(const Entry& parent, const Hierarchy::Branch& branch, bool leadsToFocus, int level) {
        Lineage lineage = parent.lineage;
        lineage.push_back(branch.component);
        const model::Component* owner = present::namedOwner(*branch.component);
        const std::string name = owner != nullptr ? clarkName(owner->name->namespaceUri, owner->name->local) : "";
        const Index index = tree_.addChild(parent.index, name, hierarchy_.nodeOf(lineage), branch.style);
        tree_.lastEdge().title = branch.label;
        tree_.lastEdge().step = branch.label.empty() ? nullptr : branch.component->as<model::TypeDefinition>();
        decide({index, std::move(lineage), level, leadsToFocus});
    }

    TreeBuilder& tree_;
    const Hierarchy& hierarchy_;
    const Lineage& focus_;
    const Expansion& expansion_;
    std::deque<Entry> open_;
    Index focusIndex_ = noIndex;
};

} // namespace

Index addHierarchy(TreeBuilder& tree, const Hierarchy& hierarchy, const Lineage& focus, const Expansion& expansion,
                   Index parent) {
    XSD_CHECK(!focus.empty());
    return HierarchyBuilder(tree, hierarchy, focus, expansion).build(parent);
}

void sortByName(std::vector<Hierarchy::Branch>& branches) {
    std::vector<std::pair<std::string, Hierarchy::Branch>> named;
    named.reserve(branches.size());
    for (Hierarchy::Branch& branch : branches) {
        const model::Component* owner = present::namedOwner(*branch.component);
        named.emplace_back(asciiLowercase(owner != nullptr ? owner->name->local : ""), std::move(branch));
    }
    std::ranges::stable_sort(named, {}, &decltype(named)::value_type::first);
    std::ranges::transform(named, branches.begin(), [](auto& entry) { return std::move(entry.second); });
}

} // namespace xsd::diagram
