#pragma once

#include "regex/search_program.h"
#include "regex/step_meter.h"
#include "xsd/source.h"

#include <bitset>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace xsd::regex {

/// Finds the matches of a program in one text, trying its alternatives in their order. Unless there is a
/// back-reference, it remembers where it has been, so the time grows with the text's length and no faster.
class Backtracker {
public:
    /// All three must outlive it.
    Backtracker(const SearchProgram& program, std::string_view text, const StepMeter& meter);

    /// Looks for the first match from `offset` on, which is not before the end of the last.
    bool find(std::size_t offset);
    /// The match that was found, and then each group. One that took no part is empty.
    std::vector<Span> groups() const;

private:
    using Address = SearchProgram::Address;
    using Instruction = SearchProgram::Instruction;

    /// Alternatives that are still to be tried: the same one at each character from `last` back to `first`. A long
    /// run of a repeat thus takes no more memory than a short one.
    struct Alternative {
        Address address;
        std::uint32_t emptyRounds;
        std::size_t changeCount;
        std::size_t first;
        std::size_t last;
    };

    /// What a register held before it was set.
    struct Change {
        std::size_t index;
        std::uint64_t value;
    };

    /// A fork with certain counts, in a block of the text.
    struct Place {
        Address address;
        std::uint64_t counts;
        std::size_t block;

        friend bool operator==(const Place&, const Place&) = default;
    };
    struct PlaceHash {
        std::size_t operator()(const Place& place) const noexcept;
    };
    static constexpr std::size_t blockSize = 256;

    std::size_t skipToPossibleStart(std::size_t offset);
    bool matchesAt(std::size_t start);
    bool execute(const Instruction& instruction);
    bool takeCharacter(std::uint32_t characterClass);
    bool takeGroup(std::uint32_t group);
    bool takeCaseVariants(std::string_view wanted);
    bool atLineStart() const;
    bool atLineEnd() const;
    bool loop(const Instruction& instruction);
    void endRound(const Instruction& instruction);
    bool fork(const Instruction& instruction, Address preferred, Address other);
    bool isFirstVisit(const Instruction& instruction);
    bool backtrack();
    std::size_t characterBefore(std::size_t offset) const;
    std::size_t counterRegister(std::uint32_t counter) const;
    void set(std::size_t index, std::uint64_t value);
    void undoChangesFrom(std::size_t count);
    template <class Entry>
    void push(std::vector<Entry>& stack, const Entry& entry);
    void spend(std::size_t steps);

    const SearchProgram& program_;
    std::string_view text_;
    const StepMeter& meter_;
    std::size_t unreportedSteps_ = 0;

    Address address_ = 0;
    std::size_t offset_ = 0;
    /// How many of the innermost rounds that are under way have taken nothing yet.
    std::uint32_t emptyRounds_ = 0;
    /// The begin and the end of each group, and then the counters.
    std::vector<std::uint64_t> registers_;
    std::vector<Change> changes_;
    std::vector<Alternative> alternatives_;

    std::size_t searchStart_ = 0;
    std::size_t failures_ = 0;
    std::unordered_map<Place, std::bitset<blockSize>, PlaceHash> visited_;
};

} // namespace xsd::regex
