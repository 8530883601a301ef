#pragma once

#include "regex/automaton.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace xsd::regex {

/// Matches the commonest patterns, such as [A-Z]{2}\d{1,30} or .{1,4000}: a sequence of repeated classes in which
/// each can take as much as it is able to. It only counts characters, so the size of the bounds costs nothing.
class RunMatcher {
public:
    /// Empty for a pattern of any other shape. The automaton must outlive the matcher.
    static std::optional<RunMatcher> make(const Automaton& automaton);

    bool matches(std::string_view text) const;

private:
    struct Run {
        const CharacterSet* characters;
        Bounds bounds;
    };
    using RunMask = std::uint32_t;

    bool isGreedy() const;
    void fillByteTable();

    std::vector<Run> runs_;
    /// For each ASCII byte, a bit for each run that takes it. Zero for other bytes.
    std::array<RunMask, 256> runsOfByte_{};
};

} // namespace xsd::regex
