#pragma once

#include "regex/search_syntax.h"

#include <bitset>
#include <cstdint>
#include <vector>

namespace xsd::regex {

/// An expression of XPath as instructions for a Backtracker. A repeat has a counter, so bounds are never unrolled.
struct SearchProgram {
    using Address = std::uint32_t;
    static constexpr std::uint32_t noCounter = UINT32_MAX;

    enum class Operation : std::uint8_t {
        Jump,
        /// Takes one character of the class `number`.
        Character,
        /// Takes the text of the group `number`.
        BackReference,
        TextStart,
        TextEnd,
        LineStart,
        LineEnd,
        /// Tries `next`, and then `other`.
        Fork,
        OpenGroup,
        CloseGroup,
        ResetCounter,
        /// Goes to `next` for another round or to `other` to leave, as the counter `number` allows and prefers.
        Loop,
        CountRound,
        /// These two enclose a round that may take nothing. Such a round leaves to `other`, if the minimum is reached.
        BeginRound,
        EndRound,
        Accept,
    };

    struct Instruction {
        Operation operation = Operation::Jump;
        Address next = 0;
        Address other = 0;
        std::uint32_t number = 0;
        /// That of the innermost counted repeat around the instruction.
        std::uint32_t counter = noCounter;
    };

    struct Counter {
        Bounds bounds;
        bool isReluctant = false;
        std::uint32_t outer = noCounter;

        /// Without a maximum, rounds past the minimum need no counting.
        std::uint64_t highest() const { return bounds.max == Bounds::unbounded ? bounds.min : bounds.max; }
    };

    explicit SearchProgram(const SearchTree& tree);

    std::vector<Instruction> instructions;
    Address start = 0;
    std::vector<Counter> counters;
    std::vector<CharacterSet> classes;
    /// The ASCII characters of each class.
    std::vector<std::bitset<128>> asciiClasses;
    /// No match starts at any other ASCII character.
    std::bitset<128> asciiStarts;
    std::uint32_t groupCount;
    bool hasBackReference;
    bool ignoresCase;
};

} // namespace xsd::regex
