#include "diagram/network.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace xsd::diagram {
namespace {

constexpr std::size_t mostNeighbours = 18;
constexpr std::size_t keptNeighbours = 14;

class NetworkBuilder {
public:
    NetworkBuilder(const Network& network, const Expansion& expansion) : network_(network), expansion_(expansion) {
        for (const Network::Link& link : network.links) {
            outgoing_[link.from].push_back(&link);
            incoming_[link.to].push_back(&link);
        }
        drawing_.layout = Layout::Graph;
    }

    Drawing build(const std::vector<std::size_t>& seeds) {
        for (const std::size_t seed : seeds) {
            show(seed, 0);
        }
        for (std::size_t next = 0; next < shown_.size(); ++next) {
            const Shown entry = shown_[next];
            if (expansion_.isOpen(drawing_.nodes[entry.index].key, entry.distance < expansion_.depth)) {
                drawing_.nodes[entry.index].expander = Expander::Open;
                addNeighbours(entry, true);
                addNeighbours(entry, false);
            }
        }
        for (const Shown& entry : shown_) {
            const auto isHidden = [this](const Network::Link* link) { return !drawn_.contains(link); };
            Expander& expander = drawing_.nodes[entry.index].expander;
            if (expander == Expander::None && (std::ranges::any_of(outgoing_[entry.vertex], isHidden) ||
                                               std::ranges::any_of(incoming_[entry.vertex], isHidden))) {
                expander = Expander::Closed;
            }
        }
        return std::move(drawing_);
    }

private:
    struct Shown {
        std::size_t vertex;
        Index index;
        int distance;
    };

    /// noIndex for a vertex that the user has pruned.
    Index show(std::size_t vertex, int distance) {
        const auto [known, isNew] = indexes_.try_emplace(vertex, noIndex);
        if (!isNew) {
            return known->second;
        }
        DiagramNode node = network_.nodeOf(vertex);
        if (distance == 0 || !expansion_.pruned.contains(node.key)) {
            node.ground = groundFor(network_.groundOf(vertex));
            known->second = add(std::move(node));
            shown_.push_back({vertex, known->second, distance});
        }
        return known->second;
    }

    Index add(DiagramNode node) {
        drawing_.nodes.push_back(std::move(node));
        return static_cast<Index>(drawing_.nodes.size() - 1);
    }

    Index groundFor(const Message& title) {
        if (title.empty()) {
            return noIndex;
        }
        const auto [known, isNew] = grounds_.try_emplace(title.text(), static_cast<Index>(drawing_.grounds.size()));
        if (isNew) {
            drawing_.grounds.push_back({title});
        }
        return known->second;
    }

    void addNeighbours(const Shown& entry, bool outwards) {
        const std::vector<const Network::Link*>& links = (outwards ? outgoing_ : incoming_)[entry.vertex];
        const NodeKey foldKey = foldKeyOf(drawing_.nodes[entry.index].key) + (outwards ? 0 : 1);
        const bool folds = expansion_.folds && links.size() > mostNeighbours;
        const std::size_t count = folds && !expansion_.isOpen(foldKey, false) ? keptNeighbours : links.size();
        const auto connect = [&](Index other, EdgeStyle style, const Message& label) {
            drawing_.edges.push_back({outwards ? entry.index : other, outwards ? other : entry.index, style, label});
        };
        for (const Network::Link* link : std::span(links).first(count)) {
            const Index other = show(outwards ? link->to : link->from, entry.distance + 1);
            if (other != noIndex && drawn_.insert(link).second) {
                connect(other, link->style, link->label);
            }
        }
        if (folds) {
            connect(add(foldNode(foldKey, links.size() - count)), EdgeStyle::Remark, {});
        }
    }

    const Network& network_;
    const Expansion& expansion_;
    std::unordered_map<std::size_t, std::vector<const Network::Link*>> outgoing_;
    std::unordered_map<std::size_t, std::vector<const Network::Link*>> incoming_;
    Drawing drawing_;
    std::vector<Shown> shown_;
    std::unordered_map<std::size_t, Index> indexes_;
    std::map<std::string, Index> grounds_;
    std::set<const Network::Link*> drawn_;
};

} // namespace

Drawing drawNetwork(const Network& network, const std::vector<std::size_t>& seeds, const Expansion& expansion) {
    return NetworkBuilder(network, expansion).build(seeds);
}

} // namespace xsd::diagram
