#pragma once

#include <vector>

namespace xsd::regex {

inline constexpr char32_t lastCodePoint = 0x10FFFF;

/// Both ends are included.
struct CharacterRange {
    char32_t first = 0;
    char32_t last = 0;

    friend bool operator==(const CharacterRange&, const CharacterRange&) = default;
};

/// A set of code points.
class CharacterSet {
public:
    CharacterSet() = default;
    /// The ranges may overlap, and come in any order.
    explicit CharacterSet(std::vector<CharacterRange> ranges);
    static CharacterSet all();

    /// In ascending order, with a gap between neighbours.
    const std::vector<CharacterRange>& ranges() const { return ranges_; }
    bool empty() const { return ranges_.empty(); }
    bool contains(char32_t character) const;

    CharacterSet complement() const;
    CharacterSet united(const CharacterSet& other) const;
    CharacterSet intersected(const CharacterSet& other) const;
    CharacterSet without(const CharacterSet& other) const;

    friend bool operator==(const CharacterSet&, const CharacterSet&) = default;

private:
    std::vector<CharacterRange> ranges_;
};

} // namespace xsd::regex
