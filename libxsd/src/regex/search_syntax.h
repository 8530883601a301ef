#pragma once

#include "regex/step_meter.h"
#include "regex/syntax.h"

#include <cstdint>
#include <string_view>
#include <vector>

/// The regular expressions of XPath, which add anchors, reluctance, captures and back-references to those of XSD.
namespace xsd::regex {

struct SearchFlags {
    /// s
    bool dotMatchesAll = false;
    /// m
    bool isMultiLine = false;
    /// i
    bool ignoresCase = false;
    /// x
    bool ignoresSpace = false;
};

struct SearchNode {
    enum class Kind : std::uint8_t {
        Character,
        Sequence,
        Choice,
        Repeat,
        /// Captures what its only child matches.
        Group,
        BackReference,
        TextStart,
        TextEnd,
        LineStart,
        LineEnd,
    };

    Kind kind = Kind::Sequence;
    std::vector<NodeIndex> children;
    /// For a Character, an index into SearchTree::classes. For a Group or BackReference, the group's number.
    std::uint32_t number = 0;
    Bounds bounds;
    bool isReluctant = false;
};

/// It can be very deep, so walk it with a loop over the nodes rather than by recursion.
struct SearchTree {
    /// Every node comes after its children. The last is group 0, the whole expression.
    std::vector<SearchNode> nodes;
    /// The flags s and i have been applied to them.
    std::vector<CharacterSet> classes;
    /// With group 0.
    std::uint32_t groupCount = 1;
    bool hasBackReference = false;
    bool ignoresCase = false;

    NodeIndex root() const { return static_cast<NodeIndex>(nodes.size() - 1); }
};

/// Parses as Functions and Operators 7.6.1 says. Throws a PatternProblem.
SearchTree parseSearch(std::string_view text, SearchFlags flags, const StepMeter& meter);

} // namespace xsd::regex
