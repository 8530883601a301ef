#pragma once

#include "content/word.h"

#include <deque>
#include <queue>
#include <unordered_set>

namespace xsd::content {

/// Visits the states of a model, or of two models that read the same children, in order of the shortest sequence
/// that leads there. A long run of one child, in which only counters change, is crossed in one stride, so that the
/// size of a bound does not matter. The states within a stride are not visited.
class Search {
public:
    struct Point {
        State first;
        /// Unused in a search of one model.
        State second;
        std::uint64_t length = 0;
        const Point* previous = nullptr;
        /// The child that leads here from `previous`, as often as the lengths differ.
        Letter letter;
    };

    /// `budget` is in steps of a small model; those with many counters cost more.
    Search(State first, State second, std::size_t budget);

    /// The nearest point that has not been visited. Null if there is none, or the budget is spent.
    const Point* next();
    /// Queues the point that `letter` leads to from `from`.
    void reach(const Point& from, const Letter& letter, State first, State second = {});
    std::size_t budget() const { return budget_; }
    void spend(std::size_t steps) { budget_ -= std::min(budget_, steps); }
    /// Whether states were left out, for lack of budget or within a stride.
    bool isPartial() const { return budget_ == 0 || hasStridden_; }

    static Word wordTo(const Point& point);

private:
    struct SameStates {
        std::size_t operator()(const Point* point) const { return point->first.hash() * 31 + point->second.hash(); }
        bool operator()(const Point* a, const Point* b) const { return a->first == b->first && a->second == b->second; }
    };
    /// A length, and an index into points_ that also breaks ties.
    using Entry = std::pair<std::uint64_t, std::size_t>;

    void stride(Point& point);

    std::size_t budget_;
    bool hasStridden_ = false;
    std::deque<Point> points_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    /// For each pair of states, the point with the shortest length so far.
    std::unordered_set<const Point*, SameStates, SameStates> nearest_;
};

} // namespace xsd::content
