#include "regex/character_set.h"

#include <algorithm>

namespace xsd::regex {

CharacterSet::CharacterSet(std::vector<CharacterRange> ranges) {
    if (!std::ranges::is_sorted(ranges, {}, &CharacterRange::first)) {
        std::ranges::sort(ranges, {}, &CharacterRange::first);
    }
    for (const CharacterRange& range : ranges) {
        if (!ranges_.empty() && range.first <= ranges_.back().last + 1) {
            ranges_.back().last = std::max(ranges_.back().last, range.last);
        } else {
            ranges_.push_back(range);
        }
    }
}

CharacterSet CharacterSet::all() {
    return CharacterSet().complement();
}

bool CharacterSet::contains(char32_t character) const {
    const auto range = std::ranges::lower_bound(ranges_, character, {}, &CharacterRange::last);
    return range != ranges_.end() && range->first <= character;
}

CharacterSet CharacterSet::complement() const {
    CharacterSet result;
    char32_t next = 0;
    for (const CharacterRange& range : ranges_) {
        if (range.first > next) {
            result.ranges_.push_back({next, range.first - 1});
        }
        next = range.last + 1;
    }
    if (next <= lastCodePoint) {
        result.ranges_.push_back({next, lastCodePoint});
    }
    return result;
}

CharacterSet CharacterSet::united(const CharacterSet& other) const {
    std::vector<CharacterRange> both(ranges_.size() + other.ranges_.size());
    std::ranges::merge(ranges_, other.ranges_, both.begin(), {}, &CharacterRange::first, &CharacterRange::first);
    return CharacterSet(std::move(both));
}

CharacterSet CharacterSet::intersected(const CharacterSet& other) const {
    return without(other.complement());
}

CharacterSet CharacterSet::without(const CharacterSet& other) const {
    return complement().united(other).complement();
}

} // namespace xsd::regex
