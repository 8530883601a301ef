#pragma once

#include "regex/alphabet.h"
#include "regex/automaton.h"
#include "regex/step_meter.h"

#include <atomic>
#include <map>
#include <mutex>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace xsd::regex {

/// Matches any pattern, from a table of transitions that grows as texts need them. Known transitions are followed
/// without a lock. The table has a fixed budget; a text that runs off a full table goes on in the automaton itself.
/// Thread-safe.
class TableMatcher {
public:
    static constexpr std::size_t defaultBudget = 1 << 20;

    /// The automaton must outlive the matcher. The budget is in bytes.
    explicit TableMatcher(const Automaton& automaton, std::size_t budget = defaultBudget);

    bool matches(std::string_view text) const;

    enum class Extent { Whole, AnyPrefix };
    /// Whether that much of the text matches. The meter is told of all work but following known transitions.
    bool matches(std::string_view text, Extent extent, const StepMeter& meter) const;

private:
    /// A row has a cell for each symbol, which points to the next row once that is known, and a last cell that is
    /// set if the state accepts.
    struct Cell {
        std::atomic<Cell*> next;
    };

    Cell* rowOf(const State& state) const;
    bool accepts(const Cell* row) const;
    template <Extent extent>
    bool run(std::string_view text, const StepMeter* meter) const;
    Cell* addTransition(Cell* row, char32_t character, const StepMeter* meter) const;
    bool matchesWithoutTable(const Cell* row, std::string_view rest, Extent extent, const StepMeter* meter) const;

    Alphabet alphabet_;
    Cell* start_ = nullptr;
    const Automaton& automaton_;
    std::size_t budget_;

    mutable std::mutex mutex_;
    mutable Stepper stepper_;
    mutable std::map<State, std::vector<Cell>> rows_;
    mutable std::unordered_map<const Cell*, const State*> states_;
    mutable std::size_t used_ = 0;
};

} // namespace xsd::regex
