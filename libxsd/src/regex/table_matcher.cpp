#include "regex/table_matcher.h"

#include "support/text.h"

namespace xsd::regex {

TableMatcher::TableMatcher(const Automaton& automaton, std::size_t budget)
    : alphabet_(automaton.characterSets()), automaton_(automaton), budget_(budget), stepper_(automaton) {
    start_ = rowOf(stepper_.start());
}

bool TableMatcher::accepts(const Cell* row) const {
    return row[alphabet_.size()].next.load(std::memory_order_relaxed) != nullptr;
}

template <TableMatcher::Extent extent>
bool TableMatcher::run(std::string_view text, const StepMeter* meter) const {
    Cell* row = start_;
    std::size_t offset = 0;
    while (offset < text.size()) {
        if (extent == Extent::AnyPrefix && accepts(row)) {
            return true;
        }
        const auto byte = static_cast<unsigned char>(text[offset]);
        Cell* next = byte < 0x80 ? row[alphabet_.symbolOfAscii(byte)].next.load(std::memory_order_acquire) : nullptr;
        if (next != nullptr) [[likely]] {
            row = next;
            ++offset;
            continue;
        }

        std::size_t end = offset;
        const char32_t character = nextCharacter(text, end);
        next = row[alphabet_.symbolOf(character)].next.load(std::memory_order_acquire);
        if (next == nullptr) {
            next = addTransition(row, character, meter);
        }
        if (next == nullptr) {
            return matchesWithoutTable(row, text.substr(offset), extent, meter);
        }
        row = next;
        offset = end;
    }
    return accepts(row);
}

bool TableMatcher::matches(std::string_view text) const {
    return run<Extent::Whole>(text, nullptr);
}

bool TableMatcher::matches(std::string_view text, Extent extent, const StepMeter& meter) const {
    return extent == Extent::Whole ? run<Extent::Whole>(text, &meter) : run<Extent::AnyPrefix>(text, &meter);
}

TableMatcher::Cell* TableMatcher::rowOf(const State& state) const {
    const auto [entry, isNew] = rows_.try_emplace(state, alphabet_.size() + 1);
    std::vector<Cell>& row = entry->second;
    if (isNew) {
        constexpr std::size_t bookkeeping = 200;
        used_ += bookkeeping + row.size() * sizeof(Cell) + state.positions.size() * sizeof(NodeIndex) +
                 state.counts.size() * sizeof(Bounds);
        row.back().next.store(state.accepting ? row.data() : nullptr, std::memory_order_relaxed);
        states_.emplace(row.data(), &entry->first);
    }
    return row.data();
}

/// Null if the transition needs a new row and the table is full.
TableMatcher::Cell* TableMatcher::addTransition(Cell* row, char32_t character, const StepMeter* meter) const {
    const std::lock_guard lock(mutex_);
    State state = *states_.at(row);
    stepper_.advance(state, character);
    if (meter != nullptr) {
        (*meter)(stepper_.lastCost());
    }
    if (used_ > budget_ && !rows_.contains(state)) {
        return nullptr;
    }
    Cell* next = rowOf(state);
    row[alphabet_.symbolOf(character)].next.store(next, std::memory_order_release);
    return next;
}

bool TableMatcher::matchesWithoutTable(const Cell* row, std::string_view rest, Extent extent,
                                       const StepMeter* meter) const {
    std::unique_lock lock(mutex_);
    State state = *states_.at(row);
    lock.unlock();

    Stepper stepper(automaton_);
    for (std::size_t offset = 0; offset < rest.size() && !state.isDead();) {
        if (extent == Extent::AnyPrefix && state.accepting) {
            break;
        }
        stepper.advance(state, nextCharacter(rest, offset));
        if (meter != nullptr) {
            (*meter)(stepper.lastCost());
        }
    }
    return state.accepting;
}

} // namespace xsd::regex
