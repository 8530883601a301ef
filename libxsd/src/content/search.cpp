#include "content/search.h"

#include <algorithm>

namespace xsd::content {
namespace {

/// Shorter runs are walked, which keeps the search exact for small bounds.
constexpr std::uint64_t shortestStride = 16;
/// A stride stops this far before a bound, so that the states around the bound are visited.
constexpr std::uint64_t margin = 2;

/// How many more times the step from `before` to `after` can be taken before a counter reaches a bound. Zero unless
/// the step does nothing but count one occurrence.
std::uint64_t repeatsLeft(const Configurations& before, const Configurations& after) {
    if (before == after) {
        return model::unbounded;
    }
    if (before.size() != 1 || after.size() != 1 || before[0].position != after[0].position) {
        return 0;
    }
    std::uint64_t repeats = 0;
    std::size_t changes = 0;
    for (std::size_t i = 0; i < after[0].counters.size(); ++i) {
        const Remaining was = before[0].counters[i];
        const Remaining is = after[0].counters[i];
        if (was == is) {
            continue;
        }
        const bool hasCounted = is.least == std::max<std::uint64_t>(was.least, 1) - 1 &&
                                is.most == (was.most == model::unbounded ? was.most : was.most - 1);
        ++changes;
        if (!hasCounted || changes > 1) {
            return 0;
        }
        repeats = was.least > 0 ? is.least : is.most;
    }
    return repeats;
}

State repeated(const State& before, const State& after, std::uint64_t times) {
    if (before == after) {
        return after;
    }
    Configurations result = after.configurations();
    for (std::size_t i = 0; i < result[0].counters.size(); ++i) {
        const Remaining was = before.configurations()[0].counters[i];
        Remaining& is = result[0].counters[i];
        is.least -= (was.least - is.least) * times;
        is.most -= (was.most - is.most) * times;
    }
    return ContentModel::stateOf(std::move(result));
}

std::size_t costOf(const State& state) {
    constexpr std::size_t countersPerStep = 8;
    std::size_t cost = 0;
    for (const Configuration& configuration : state.configurations()) {
        cost += 1 + configuration.counters.size() / countersPerStep;
    }
    return cost;
}

} // namespace

Search::Search(State first, State second, std::size_t budget) : budget_(budget) {
    nearest_.insert(&points_.emplace_back(Point{std::move(first), std::move(second)}));
    queue_.emplace(0, 0);
}

const Search::Point* Search::next() {
    while (!queue_.empty() && budget_ > 0) {
        const Point* point = &points_[queue_.top().second];
        queue_.pop();
        if (*nearest_.find(point) == point) {
            return point;
        }
    }
    return nullptr;
}

void Search::reach(const Point& from, const Letter& letter, State first, State second) {
    spend(costOf(first) + costOf(second));
    if (budget_ == 0) {
        return;
    }
    Point point{std::move(first), std::move(second), boundedSum(from.length, 1), &from, letter};
    stride(point);
    if (const auto known = nearest_.find(&point); known != nearest_.end()) {
        if ((*known)->length <= point.length) {
            return;
        }
        nearest_.erase(known);
    }
    queue_.emplace(point.length, points_.size());
    nearest_.insert(&points_.emplace_back(std::move(point)));
}

void Search::stride(Point& point) {
    const Point& from = *point.previous;
    const std::uint64_t repeats = std::min(repeatsLeft(from.first.configurations(), point.first.configurations()),
                                           repeatsLeft(from.second.configurations(), point.second.configurations()));
    // The first of a run is visited, since leaving early may be what matters.
    if (repeats == model::unbounded || repeats < shortestStride || from.previous == nullptr ||
        from.letter != point.letter) {
        return;
    }
    point.first = repeated(from.first, point.first, repeats - margin);
    point.second = repeated(from.second, point.second, repeats - margin);
    point.length = boundedSum(point.length, repeats - margin);
    hasStridden_ = true;
}

Word Search::wordTo(const Point& point) {
    std::vector<const Point*> path;
    for (const Point* step = &point; step->previous != nullptr; step = step->previous) {
        path.push_back(step);
    }
    Word word;
    for (auto step = path.rbegin(); step != path.rend(); ++step) {
        word.append((*step)->letter, (*step)->length - (*step)->previous->length);
    }
    return word;
}

} // namespace xsd::content
