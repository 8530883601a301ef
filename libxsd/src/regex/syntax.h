#pragma once

#include "regex/character_class.h"
#include "xsd/source.h"

#include <cstdint>
#include <limits>
#include <vector>

namespace xsd::regex {

using NodeIndex = std::uint32_t;

/// How often something may be repeated.
struct Bounds {
    static constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max();
    /// Larger numbers are read as this one, which no text is long enough to tell from them.
    static constexpr std::uint64_t largest = 1'000'000'000'000'000'000;

    std::uint64_t min = 1;
    std::uint64_t max = 1;

    /// False for the bounds of ?, * and +.
    bool needsCounter() const { return min > 1 || (max > 1 && max != unbounded); }
    friend auto operator<=>(const Bounds&, const Bounds&) = default;
};

/// Parentheses leave no node of their own.
struct SyntaxNode {
    enum class Kind {
        /// One character of a class.
        Character,
        /// The children in order. With none, the empty string.
        Sequence,
        /// One of two or more children.
        Choice,
        /// The only child, as often as the bounds say.
        Repeat,
    };

    Kind kind = Kind::Sequence;
    /// Bytes of the pattern's text.
    Span span;
    std::vector<NodeIndex> children;
    /// For a Character: an index into SyntaxTree::classes.
    std::uint32_t characterClass = 0;
    /// {1,1} except in a Repeat.
    Bounds bounds;
};

/// A parsed pattern. It can be very deep, so walk it with a loop over the nodes rather than by recursion.
struct SyntaxTree {
    /// Every node comes after its children.
    std::vector<SyntaxNode> nodes;
    /// Atoms that are spelt alike share one entry.
    std::vector<CharacterClass> classes;

    NodeIndex root() const { return static_cast<NodeIndex>(nodes.size() - 1); }
};

} // namespace xsd::regex
