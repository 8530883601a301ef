#pragma once

#include "regex/character_set.h"

#include <string>
#include <vector>

namespace xsd::regex {

/// An escape that stands for many characters, such as \d or \P{IsGreek}.
struct ClassEscape {
    /// As namedCharacters() takes it: "d", "Lu" or "IsGreek".
    std::string name;
    bool complemented = false;
};

/// A positive or negative character group.
struct CharacterGroup {
    bool negative = false;
    std::vector<CharacterRange> ranges;
    std::vector<ClassEscape> escapes;
};

/// An atom that matches one character. It is kept as written, so that parsing needs none of Unicode's tables.
struct CharacterClass {
    /// As it stands in the pattern.
    std::string text;
    /// Each group has the class made of those after it subtracted from it: [a-[b-[c]]] is a, b, c.
    std::vector<CharacterGroup> groups;

    /// Computed on each call.
    CharacterSet characters() const;
};

} // namespace xsd::regex
