#pragma once

#include "content/alphabet.h"

#include <forward_list>
#include <mutex>
#include <unordered_map>

namespace xsd::content {

/// The steps of one content model that have been taken so far, within a fixed amount of memory. Rows and edges never
/// move or change once they are published, so reading them takes no lock.
class Table {
public:
    Table(const ParticleTree& tree, Symbol symbolCount) : tree_(tree), symbolCount_(symbolCount) {}

    /// Whether a row could pay: the table has room, and the counts are low enough to be met again. Takes no lock.
    bool wants(const Configurations& configurations) const;
    /// Finds the row, or adds it.
    const Row* rowOf(const Configurations& configurations, bool isFinal);
    void link(const Row& from, Symbol symbol, Edge edge);

private:
    const ParticleTree& tree_;
    Symbol symbolCount_;
    std::mutex mutex_;
    std::atomic<std::size_t> bytes_ = 0;
    /// By the hash of their configurations.
    std::unordered_multimap<std::size_t, Row> rows_;
    std::forward_list<Edge> edges_;
};

} // namespace xsd::content
