#include "content/table.h"

#include "support/assertion.h"

#include <algorithm>

namespace xsd::content {
namespace {

constexpr std::size_t byteBudget = std::size_t{4} << 20;
constexpr std::uint64_t highestTabledCount = 128;

bool hasHighCount(const ParticleTree& tree, const Configuration& configuration) {
    if (configuration.counters.empty()) {
        return false;
    }
    for (NodeId id = configuration.position; id != noNode; id = tree[id].parent) {
        const ParticleNode& node = tree[id];
        if (node.counter == ParticleNode::noCounter) {
            continue;
        }
        const Remaining remaining = configuration.counters[node.counter];
        if (std::max(node.least - remaining.least, node.most - remaining.most) > highestTabledCount) {
            return true;
        }
    }
    return false;
}

} // namespace

bool Table::wants(const Configurations& configurations) const {
    return bytes_.load(std::memory_order_relaxed) < byteBudget &&
           std::none_of(
               configurations.begin(), configurations.end(),
               [this](const Configuration& configuration) { return hasHighCount(tree_, configuration); });
}

const Row* Table::rowOf(const Configurations& configurations, bool isFinal) {
    const std::size_t hash = hashOf(configurations);
    const std::lock_guard lock(mutex_);
    const auto [first, last] = rows_.equal_range(hash);
    for (auto entry = first; entry != last; ++entry) {
        if (entry->second.configurations == configurations) {
            return &entry->second;
        }
    }
    bytes_ += sizeof(Row) + symbolCount_ * sizeof(const Edge*);
    for (const Configuration& configuration : configurations) {
        bytes_ += sizeof(Configuration) + configuration.counters.size() * sizeof(Remaining);
    }
    Row row{std::vector<std::atomic<const Edge*>>(symbolCount_), isFinal, configurations};
    return &rows_.emplace(hash, std::move(row))->second;
}

void Table::link(const Row& from, Symbol symbol, Edge edge) {
    XSD_ASSERT(symbol < symbolCount_, return);
    const std::lock_guard lock(mutex_);
    bytes_ += sizeof(Edge);
    from.edges[symbol].store(&edges_.emplace_front(edge), std::memory_order_release);
}

} // namespace xsd::content
