#include "regex/alphabet.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::regex {

Alphabet::Alphabet(std::span<const CharacterSet> sets) {
    for (const CharacterSet& set : sets) {
        for (const CharacterRange& range : set.ranges()) {
            starts_.push_back(range.first);
            if (range.last < lastCodePoint) {
                starts_.push_back(range.last + 1);
            }
        }
    }
    std::ranges::sort(starts_);
    starts_.erase(std::unique(starts_.begin(), starts_.end()), starts_.end());

    symbols_.resize(starts_.size());
    for (const CharacterSet& set : sets) {
        splitBy(set);
    }
    renumber();
    for (char32_t character = 0; character < ascii_.size(); ++character) {
        ascii_[character] = static_cast<std::uint8_t>(symbolOf(character));
    }
}

std::uint32_t Alphabet::symbolOf(char32_t character) const {
    return symbols_[intervalOf(character)];
}

std::size_t Alphabet::intervalOf(char32_t character) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(starts_, character) - starts_.begin()) - 1;
}

void Alphabet::splitBy(const CharacterSet& set) {
    std::unordered_map<std::uint32_t, std::uint32_t> inside;
    for (const CharacterRange& range : set.ranges()) {
        for (std::size_t i = intervalOf(range.first); i < starts_.size() && starts_[i] <= range.last; ++i) {
            const auto [entry, isNew] = inside.try_emplace(symbols_[i], size_);
            size_ += isNew ? 1 : 0;
            symbols_[i] = entry->second;
        }
    }
}

/// Closes the gaps that splitting leaves. Numbering in order of appearance also keeps ASCII's symbols below 128.
void Alphabet::renumber() {
    std::unordered_map<std::uint32_t, std::uint32_t> dense;
    for (std::uint32_t& symbol : symbols_) {
        symbol = dense.try_emplace(symbol, static_cast<std::uint32_t>(dense.size())).first->second;
    }
    size_ = static_cast<std::uint32_t>(dense.size());
}

} // namespace xsd::regex
