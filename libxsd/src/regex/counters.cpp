#include "regex/counters.h"

#include <algorithm>

namespace xsd::regex {
namespace {

/// Orders rows by every column but one.
std::strong_ordering compareOthers(const Bounds* left, const Bounds* right, std::size_t width, std::size_t column) {
    for (std::size_t i = 0; i < width; ++i) {
        if (i != column && left[i] != right[i]) {
            return left[i] <=> right[i];
        }
    }
    return std::strong_ordering::equal;
}

/// `later` does not start before `earlier`.
bool touches(const Bounds& earlier, const Bounds& later) {
    return later.min <= earlier.max || later.min - 1 == earlier.max;
}

bool covers(Counts wide, Counts narrow) {
    return std::ranges::equal(wide, narrow, [](const Bounds& outer, const Bounds& inner) {
        return outer.min <= inner.min && inner.max <= outer.max;
    });
}

} // namespace

void CountSet::reset(std::size_t width) {
    width_ = width;
    size_ = 0;
    bounds_.clear();
}

void CountSet::addAll(std::span<const Bounds> counts, std::size_t alternatives) {
    bounds_.insert(bounds_.end(), counts.begin(), counts.end());
    size_ += alternatives;
}

void CountSet::addRound(Counts outer, Bounds rounds) {
    rounds.min -= rounds.min > 0 ? 1 : 0;
    rounds.max -= rounds.max != Bounds::unbounded ? 1 : 0;
    add(outer);
    bounds_.push_back(rounds);
}

void CountSet::simplify() {
    if (width_ == 0) {
        size_ = std::min<std::size_t>(size_, 1);
        return;
    }
    for (std::size_t column = width_; column > 0 && size_ > 1; --column) {
        mergeAlong(column - 1);
    }
    if (width_ > 1 && size_ > 1) {
        dropDominated();
    }
}

void CountSet::mergeAlong(std::size_t column) {
    std::swap(bounds_, previous_);
    order_.clear();
    for (std::size_t row = 0; row < size_; ++row) {
        order_.push_back(&previous_[row * width_]);
    }
    const auto precedes = [&](const Bounds* left, const Bounds* right) {
        const std::strong_ordering others = compareOthers(left, right, width_, column);
        return others != 0 ? others < 0 : left[column] < right[column];
    };
    // A large set is mostly a few sorted sets put end to end, which merging orders far sooner than sorting does.
    constexpr std::size_t few = 16;
    if (size_ <= few) {
        std::ranges::sort(order_, precedes);
    } else if (!std::ranges::is_sorted(order_, precedes)) {
        std::ranges::stable_sort(order_, precedes);
    }

    reset(width_);
    for (const Bounds* row : order_) {
        Bounds* last = size_ == 0 ? nullptr : &bounds_[(size_ - 1) * width_];
        if (last != nullptr && compareOthers(last, row, width_, column) == 0 && touches(last[column], row[column])) {
            last[column].max = std::max(last[column].max, row[column].max);
        } else {
            add({row, width_});
        }
    }
}

void CountSet::dropDominated() {
    // Comparing every pair would be quadratic. The rows are sorted, so those that cover a row are mostly near it,
    // and one that is missed costs time but changes no result.
    constexpr std::size_t reach = 64;
    const std::size_t rows = size_;
    std::swap(bounds_, previous_);
    const auto row = [&](std::size_t index) { return Counts(&previous_[index * width_], width_); };

    reset(width_);
    for (std::size_t i = 0; i < rows; ++i) {
        bool isDominated = false;
        for (std::size_t j = i - std::min(i, reach); j < std::min(rows, i + reach) && !isDominated; ++j) {
            isDominated = j != i && covers(row(j), row(i));
        }
        if (!isDominated) {
            add(row(i));
        }
    }
}

} // namespace xsd::regex
