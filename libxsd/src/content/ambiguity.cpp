#include "content/ambiguity.h"

#include "content/flexibility.h"

#include <algorithm>
#include <set>

namespace xsd::content {
namespace {

/// A leaf's claim to a name that another leaf claims too.
struct Claim {
    const Term* term = nullptr;
    /// The index of the name among the contested ones.
    std::size_t contest = 0;
};

/// By node: whether it does not stand behind a particle that nothing satisfies.
std::vector<bool> findReachableNodes(const ParticleTree& tree) {
    std::vector<bool> isReachable(tree.size(), true);
    for (NodeId id = 0; id < tree.size(); ++id) {
        bool isOpen = isReachable[id];
        for (const NodeId child : tree.children(id)) {
            isReachable[child] = isOpen;
            isOpen =
                isOpen && (tree[id].kind != ParticleNode::Kind::Sequence || tree[child].shortestInAll() != impossible);
        }
    }
    return isReachable;
}

/// Tries every position, with only the leaves that share a name with another. Most models have none.
class AmbiguityFinder {
public:
    AmbiguityFinder(const ContentModel& model, Version version, std::size_t most)
        : tree_(model.tree()), alphabet_(model.alphabet()), version_(version), most_(most) {}

    std::vector<Ambiguity> run() {
        collectClaims();
        if (claims_.empty()) {
            return {};
        }
        isFlexible_ = findFlexibleNodes(tree_);
        holders_.resize(contested_.size());
        beginPosition();
        compete(0, tree_.size(), true);
        std::vector<bool> isDone(tree_.size());
        const std::vector<bool> isReachable = findReachableNodes(tree_);
        for (const NodeId leaf : tree_.leaves()) {
            if (isReachable[leaf] && found_.size() < most_) {
                tryPosition(leaf, isDone);
            }
        }
        return std::move(found_);
    }

private:
    void collectClaims() {
        if (alphabet_.wildcardTerms().empty()) {
            for (const Name* name : alphabet_.names()) {
                addContests({name});
            }
        } else {
            for (const Letter& letter : lettersOf({&alphabet_})) {
                addContests(letter);
            }
        }
        std::stable_sort(claims_.begin(), claims_.end(),
                         [](const Claim& a, const Claim& b) { return a.term->node < b.term->node; });
    }

    void addContests(const Letter& letter) {
        const Symbol symbol = symbolOf(alphabet_, letter);
        for (const Term& term : alphabet_.elementTerms(symbol)) {
            // In XSD 1.0, an abstract element is no member of a substitution group.
            if (version_ == Version::Xsd11 || !term.element->abstract || term.element == term.particle->term) {
                rivals_.push_back(&term);
            }
        }
        if (version_ == Version::Xsd11) {
            closeContest(letter);
        }
        for (const Term& term : alphabet_.wildcardTerms()) {
            if (alphabet_.allows(*term.wildcard, symbol)) {
                rivals_.push_back(&term);
            }
        }
        closeContest(letter);
    }

    void closeContest(const Letter& letter) {
        if (rivals_.size() > 1) {
            for (const Term* term : rivals_) {
                claims_.push_back({term, contested_.size()});
            }
            contested_.push_back(letter);
        }
        rivals_.clear();
    }

    void tryPosition(NodeId leaf, std::vector<bool>& isDone) {
        beginPosition();
        for (NodeId id = leaf; id != noNode; id = tree_[id].parent) {
            // With nothing held, the rest of the climb is the same from every leaf below this node.
            if (held_.empty() && isDone[id]) {
                return;
            }
            isDone[id] = isDone[id] || held_.empty();
            const ParticleNode& node = tree_[id];
            if (node.most > 1) {
                compete(id, node.end, isFlexible_[id]);
            }
            if (node.parent != noNode && tree_[node.parent].kind == ParticleNode::Kind::All) {
                if (!competeInAll(id)) {
                    return;
                }
                continue;
            }
            compete(node.end, node.followersEnd, true);
            if (!node.mayBeLast) {
                return;
            }
        }
    }

    /// Returns whether the group can be finished.
    bool competeInAll(NodeId member) {
        const NodeId group = tree_[member].parent;
        for (const NodeId other : tree_.children(group)) {
            // While a member is still due, the group cannot end.
            if (other != member) {
                compete(other, tree_[other].end, tree_[other].least < tree_[other].most);
            }
        }
        return tree_[group].shortest != impossible;
    }

    void beginPosition() {
        for (const std::size_t contest : held_) {
            holders_[contest].clear();
        }
        held_.clear();
    }

    /// Sets the leaves that can begin a run of siblings against each other and against those that are held. With
    /// `staysOpen`, they are then held against whatever may follow further out.
    void compete(NodeId first, NodeId end, bool staysOpen) {
        auto claim = std::partition_point(claims_.begin(), claims_.end(),
                                          [first](const Claim& candidate) { return candidate.term->node < first; });
        for (; claim != claims_.end() && claim->term->node < end && found_.size() < most_; ++claim) {
            if (tree_[claim->term->node].beginsDepth > tree_[first].depth) {
                continue;
            }
            std::vector<const Term*>& holders = holders_[claim->contest];
            for (const Term* holder : holders) {
                record(*holder, *claim->term, contested_[claim->contest]);
            }
            if (staysOpen && std::find(holders.begin(), holders.end(), claim->term) == holders.end()) {
                holders.push_back(claim->term);
                held_.push_back(claim->contest);
            }
        }
    }

    void record(const Term& a, const Term& b, const Letter& letter) {
        if (a.node != b.node && found_.size() < most_ && pairs_.insert(std::minmax(a.node, b.node)).second) {
            found_.push_back(a.node < b.node ? Ambiguity{a, b, letter} : Ambiguity{b, a, letter});
        }
    }

    const ParticleTree& tree_;
    const Alphabet& alphabet_;
    Version version_;
    std::size_t most_;

    std::vector<const Term*> rivals_;
    std::vector<Letter> contested_;
    /// In schema order.
    std::vector<Claim> claims_;
    std::vector<bool> isFlexible_;
    /// By contest, the terms that are open at the current position.
    std::vector<std::vector<const Term*>> holders_;
    std::vector<std::size_t> held_;
    std::set<std::pair<NodeId, NodeId>> pairs_;
    std::vector<Ambiguity> found_;
};

} // namespace

std::vector<Ambiguity> findAmbiguities(const ContentModel& model, Version version, std::size_t most) {
    return AmbiguityFinder(model, version, most).run();
}

} // namespace xsd::content
