#pragma once

#include "regex/character_set.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace xsd::regex {

/// Numbers the kinds of character that some sets can tell apart: two characters have the same symbol if every set
/// holds both or neither.
class Alphabet {
public:
    explicit Alphabet(std::span<const CharacterSet> sets);

    std::size_t size() const { return size_; }
    std::uint32_t symbolOf(char32_t character) const;
    std::uint32_t symbolOfAscii(unsigned char character) const { return ascii_[character]; }

private:
    std::size_t intervalOf(char32_t character) const;
    void splitBy(const CharacterSet& set);
    void renumber();

    /// The first character of each interval, and its symbol.
    std::vector<char32_t> starts_{0};
    std::vector<std::uint32_t> symbols_;
    std::uint32_t size_ = 1;
    std::array<std::uint8_t, 128> ascii_{};
};

} // namespace xsd::regex
