#include "regex/search_automata.h"

#include "regex/automaton.h"
#include "regex/table_matcher.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace xsd::regex {
namespace {

using SearchKind = SearchNode::Kind;
using Extent = TableMatcher::Extent;

/// An alternative of the whole expression, without the anchors at its ends.
struct AnchoredBranch {
    std::vector<NodeIndex> pieces;
    bool startsText = false;
    Extent extent = Extent::AnyPrefix;
};

AnchoredBranch withoutAnchors(const SearchTree& tree, std::vector<NodeIndex> pieces) {
    AnchoredBranch branch;
    if (!pieces.empty() && tree.nodes[pieces.front()].kind == SearchKind::TextStart) {
        branch.startsText = true;
        pieces.erase(pieces.begin());
    }
    if (!pieces.empty() && tree.nodes[pieces.back()].kind == SearchKind::TextEnd) {
        branch.extent = Extent::Whole;
        pieces.pop_back();
    }
    branch.pieces = std::move(pieces);
    return branch;
}

std::vector<AnchoredBranch> anchoredBranchesOf(const SearchTree& tree) {
    std::vector<AnchoredBranch> branches;
    std::vector<NodeIndex> pending{tree.root()};
    while (!pending.empty()) {
        const NodeIndex index = pending.back();
        const SearchNode& node = tree.nodes[index];
        pending.pop_back();
        if (node.kind == SearchKind::Group || node.kind == SearchKind::Choice) {
            pending.insert(pending.end(), node.children.begin(), node.children.end());
        } else if (node.kind == SearchKind::Sequence) {
            branches.push_back(withoutAnchors(tree, node.children));
        } else {
            branches.push_back(withoutAnchors(tree, {index}));
        }
    }
    return branches;
}

/// Building an alphabet is quadratic in the classes, and a step is cubic in the counters around a node.
bool isTooIntricate(const SearchTree& tree) {
    constexpr std::size_t mostClasses = 256;
    constexpr std::size_t mostNestedCounters = 6;
    std::vector<std::size_t> counters(tree.nodes.size());
    for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
        for (const NodeIndex child : tree.nodes[i].children) {
            counters[i] = std::max(counters[i], counters[child]);
        }
        counters[i] += tree.nodes[i].bounds.needsCounter() ? 1 : 0;
    }
    return tree.classes.size() > mostClasses || counters.back() > mostNestedCounters;
}

/// Writes branches as one pattern of XSD, which matches from the start of the text. An automaton needs the characters
/// of a pattern numbered from left to right, so they are added in that order.
class FacetWriter {
public:
    explicit FacetWriter(const SearchTree& tree) : tree_(tree), copies_(tree.nodes.size()) {
        for (const CharacterSet& characters : tree.classes) {
            addClass(characters);
        }
        addClass(CharacterSet::all());
    }

    /// Empty if one of the branches has a node that XSD lacks.
    std::optional<SyntaxTree> write(const std::vector<AnchoredBranch>& branches) {
        std::vector<NodeIndex> alternatives = copyBranches(branches, true);
        if (alternatives.size() < branches.size()) {
            const NodeIndex before = addAnyText();
            const NodeIndex anywhere = choiceOf(copyBranches(branches, false));
            alternatives.push_back(add({.kind = SyntaxNode::Kind::Sequence, .children = {before, anywhere}}));
        }
        choiceOf(std::move(alternatives));
        return isFaithful_ ? std::optional(std::move(syntax_)) : std::nullopt;
    }

private:
    void addClass(const CharacterSet& characters) {
        syntax_.classes.push_back({.groups = {CharacterGroup{.ranges = characters.ranges()}}});
    }

    std::vector<NodeIndex> copyBranches(const std::vector<AnchoredBranch>& branches, bool startsText) {
        std::vector<NodeIndex> copied;
        for (const AnchoredBranch& branch : branches) {
            if (branch.startsText != startsText) {
                continue;
            }
            for (const NodeIndex piece : branch.pieces) {
                copySubtree(piece);
            }
            copied.push_back(add({.kind = SyntaxNode::Kind::Sequence, .children = copiesOf(branch.pieces)}));
        }
        return copied;
    }

    /// The nodes of a subtree lie side by side, from its leftmost leaf to its root.
    void copySubtree(NodeIndex root) {
        NodeIndex first = root;
        while (!tree_.nodes[first].children.empty()) {
            first = tree_.nodes[first].children.front();
        }
        for (NodeIndex index = first; index <= root; ++index) {
            copies_[index] = copy(tree_.nodes[index]);
        }
    }

    NodeIndex copy(const SearchNode& node) {
        switch (node.kind) {
        case SearchKind::Character:
            return add({.kind = SyntaxNode::Kind::Character, .characterClass = node.number});
        case SearchKind::Sequence:
            return add({.kind = SyntaxNode::Kind::Sequence, .children = copiesOf(node.children)});
        case SearchKind::Choice:
            return choiceOf(copiesOf(node.children));
        case SearchKind::Repeat:
            return add({.kind = SyntaxNode::Kind::Repeat, .children = copiesOf(node.children), .bounds = node.bounds});
        case SearchKind::Group:
            return copies_[node.children.front()];
        default:
            isFaithful_ = false;
            return 0;
        }
    }

    std::vector<NodeIndex> copiesOf(std::vector<NodeIndex> nodes) const {
        for (NodeIndex& node : nodes) {
            node = copies_[node];
        }
        return nodes;
    }

    NodeIndex addAnyText() {
        const auto lastClass = static_cast<std::uint32_t>(syntax_.classes.size() - 1);
        const NodeIndex character = add({.kind = SyntaxNode::Kind::Character, .characterClass = lastClass});
        return add({.kind = SyntaxNode::Kind::Repeat, .children = {character}, .bounds = {0, Bounds::unbounded}});
    }

    NodeIndex choiceOf(std::vector<NodeIndex> nodes) {
        return nodes.size() == 1 ? nodes.front()
                                 : add({.kind = SyntaxNode::Kind::Choice, .children = std::move(nodes)});
    }

    NodeIndex add(SyntaxNode node) {
        syntax_.nodes.push_back(std::move(node));
        return syntax_.root();
    }

    const SearchTree& tree_;
    SyntaxTree syntax_;
    /// For each node of the tree that is used, its place in `syntax_`.
    std::vector<NodeIndex> copies_;
    bool isFaithful_ = true;
};

} // namespace

struct SearchAutomata::Part {
    Part(SyntaxTree tree, Extent wanted)
        : syntax(std::move(tree)), automaton(syntax), table(automaton), extent(wanted) {}

    SyntaxTree syntax;
    Automaton automaton;
    TableMatcher table;
    Extent extent;
};

SearchAutomata::SearchAutomata() = default;
SearchAutomata::~SearchAutomata() = default;

std::unique_ptr<const SearchAutomata> SearchAutomata::make(const SearchTree& tree) {
    if (isTooIntricate(tree)) {
        return nullptr;
    }
    auto result = std::make_unique<SearchAutomata>();
    for (const Extent extent : {Extent::AnyPrefix, Extent::Whole}) {
        std::vector<AnchoredBranch> branches = anchoredBranchesOf(tree);
        std::erase_if(branches, [extent](const AnchoredBranch& branch) { return branch.extent != extent; });
        if (branches.empty()) {
            continue;
        }
        std::optional<SyntaxTree> syntax = FacetWriter(tree).write(branches);
        if (!syntax) {
            return nullptr;
        }
        result->parts_.push_back(std::make_unique<Part>(std::move(*syntax), extent));
    }
    return result;
}

bool SearchAutomata::occursIn(std::string_view text, const StepMeter& meter) const {
    return std::ranges::any_of(parts_,
                               [&](const auto& part) { return part->table.matches(text, part->extent, meter); });
}

} // namespace xsd::regex
