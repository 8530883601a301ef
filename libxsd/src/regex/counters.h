#pragma once

#include "regex/syntax.h"

#include <cstdint>
#include <span>
#include <vector>

namespace xsd::regex {

/// For each counted repeat around a node, outermost first, how many more rounds may follow the current one.
using Counts = std::span<const Bounds>;

/// The alternatives for the counts at one node. Counts alone are not deterministic: after "aa", (a{1,2}){2} may be
/// in its first round or its second.
class CountSet {
public:
    /// Empties the set, for counts of `width` repeats.
    void reset(std::size_t width);
    void add(Counts counts) { addAll(counts, 1); }
    /// Adds alternatives that lie end to end.
    void addAll(std::span<const Bounds> counts, std::size_t alternatives);
    /// Adds the counts of a round that starts inside `outer`, when `rounds` rounds, itself among them, may follow.
    void addRound(Counts outer, Bounds rounds);
    /// Merges alternatives that together form one range, and drops those that allow nothing that another does not.
    /// This is what keeps the number of alternatives independent of the size of the bounds.
    void simplify();

    std::size_t size() const { return size_; }
    /// All the alternatives, end to end.
    std::span<const Bounds> all() const { return bounds_; }
    Counts operator[](std::size_t index) const { return {bounds_.data() + index * width_, width_}; }

private:
    void mergeAlong(std::size_t column);
    void dropDominated();

    std::size_t width_ = 0;
    std::size_t size_ = 0;
    std::vector<Bounds> bounds_;
    std::vector<Bounds> previous_;
    std::vector<const Bounds*> order_;
};

} // namespace xsd::regex
