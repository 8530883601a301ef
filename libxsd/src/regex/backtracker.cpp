#include "regex/backtracker.h"

#include "regex/case_variants.h"
#include "support/text.h"

#include <algorithm>
#include <utility>

namespace xsd::regex {

Backtracker::Backtracker(const SearchProgram& program, std::string_view text, const StepMeter& meter)
    : program_(program),
      text_(text),
      meter_(meter),
      registers_(2 * std::size_t{program.groupCount} + program.counters.size()) {}

bool Backtracker::find(std::size_t offset) {
    searchStart_ = offset;
    spend(registers_.size());
    std::size_t start = skipToPossibleStart(offset);
    bool isFound = matchesAt(start);
    while (!isFound && start < text_.size()) {
        nextCharacter(text_, start);
        start = skipToPossibleStart(start);
        isFound = matchesAt(start);
    }
    meter_(std::exchange(unreportedSteps_, 0));
    return isFound;
}

std::vector<Span> Backtracker::groups() const {
    std::vector<Span> spans(program_.groupCount);
    for (std::size_t group = 0; group < spans.size(); ++group) {
        spans[group] = {registers_[2 * group], registers_[2 * group + 1]};
    }
    return spans;
}

std::size_t Backtracker::skipToPossibleStart(std::size_t offset) {
    const auto mayStart = [this](unsigned char byte) { return byte >= 0x80 || program_.asciiStarts[byte]; };
    const std::string_view rest = text_.substr(offset);
    const auto skipped = static_cast<std::size_t>(std::ranges::find_if(rest, mayStart) - rest.begin());
    spend(skipped / bytesPerStep);
    return offset + skipped;
}

bool Backtracker::matchesAt(std::size_t start) {
    undoChangesFrom(0);
    alternatives_.clear();
    address_ = program_.start;
    offset_ = start;
    emptyRounds_ = 0;
    for (;;) {
        const Instruction& instruction = program_.instructions[address_];
        if (instruction.operation == SearchProgram::Operation::Accept) {
            return true;
        }
        spend(1);
        address_ = instruction.next;
        if (!execute(instruction) && !backtrack()) {
            return false;
        }
    }
}

/// False if the way that is being tried ends here.
bool Backtracker::execute(const Instruction& instruction) {
    using enum SearchProgram::Operation;
    const std::uint32_t number = instruction.number;
    switch (instruction.operation) {
    case Character:
        return takeCharacter(number);
    case BackReference:
        return takeGroup(number);
    case TextStart:
        return offset_ == 0;
    case TextEnd:
        return offset_ == text_.size();
    case LineStart:
        return atLineStart();
    case LineEnd:
        return atLineEnd();
    case Fork:
        return fork(instruction, instruction.next, instruction.other);
    case Loop:
        return loop(instruction);
    case OpenGroup:
        set(2 * std::size_t{number}, offset_);
        break;
    case CloseGroup:
        set(2 * std::size_t{number} + 1, offset_);
        break;
    case ResetCounter:
        set(counterRegister(number), 0);
        break;
    case CountRound:
        set(counterRegister(number),
            std::min(registers_[counterRegister(number)] + 1, program_.counters[number].highest()));
        break;
    case BeginRound:
        ++emptyRounds_;
        break;
    case EndRound:
        endRound(instruction);
        break;
    case Jump:
    case Accept:
        break;
    }
    return true;
}

bool Backtracker::takeCharacter(std::uint32_t characterClass) {
    if (offset_ == text_.size()) {
        return false;
    }
    emptyRounds_ = 0;
    const char32_t character = nextCharacter(text_, offset_);
    return character < 0x80 ? program_.asciiClasses[characterClass][character]
                            : program_.classes[characterClass].contains(character);
}

bool Backtracker::takeGroup(std::uint32_t group) {
    const std::size_t begin = registers_[2 * std::size_t{group}];
    const std::string_view wanted = text_.substr(begin, registers_[2 * std::size_t{group} + 1] - begin);
    if (wanted.empty()) {
        return true;
    }
    emptyRounds_ = 0;
    if (program_.ignoresCase) {
        return takeCaseVariants(wanted);
    }
    const std::string_view found = text_.substr(offset_, wanted.size());
    if (found.size() < wanted.size()) {
        return false;
    }
    const auto equalBytes = static_cast<std::size_t>(std::ranges::mismatch(wanted, found).in1 - wanted.begin());
    spend(equalBytes / bytesPerStep);
    offset_ += equalBytes;
    return equalBytes == wanted.size();
}

bool Backtracker::takeCaseVariants(std::string_view wanted) {
    for (std::size_t taken = 0; taken < wanted.size();) {
        spend(1);
        if (offset_ == text_.size() || !areCaseVariants(nextCharacter(wanted, taken), nextCharacter(text_, offset_))) {
            return false;
        }
    }
    return true;
}

/// A newline at the end of the text starts no line.
bool Backtracker::atLineStart() const {
    return offset_ == 0 || (text_[offset_ - 1] == '\n' && offset_ < text_.size());
}

bool Backtracker::atLineEnd() const {
    return offset_ < text_.size() ? text_[offset_] == '\n' : !text_.ends_with('\n');
}

bool Backtracker::loop(const Instruction& instruction) {
    const SearchProgram::Counter& counter = program_.counters[instruction.number];
    const std::uint64_t rounds = registers_[counterRegister(instruction.number)];
    if (rounds < counter.bounds.min) {
        return true;
    }
    if (rounds == counter.bounds.max) {
        address_ = instruction.other;
        return true;
    }
    return counter.isReluctant ? fork(instruction, instruction.other, instruction.next)
                               : fork(instruction, instruction.next, instruction.other);
}

void Backtracker::endRound(const Instruction& instruction) {
    if (emptyRounds_ == 0) {
        return;
    }
    --emptyRounds_;
    const std::uint32_t counter = instruction.number;
    if (counter == SearchProgram::noCounter ||
        registers_[counterRegister(counter)] >= program_.counters[counter].bounds.min) {
        address_ = instruction.other;
    }
}

bool Backtracker::fork(const Instruction& instruction, Address preferred, Address other) {
    if (!isFirstVisit(instruction)) {
        return false;
    }
    address_ = preferred;
    if (!alternatives_.empty()) {
        Alternative& top = alternatives_.back();
        const bool isAlike =
            top.address == other && top.emptyRounds == emptyRounds_ && top.changeCount == changes_.size();
        if (isAlike && offset_ > top.last && characterBefore(offset_) == top.last) {
            top.last = offset_;
            return true;
        }
    }
    push(alternatives_, {other, emptyRounds_, changes_.size(), offset_, offset_});
    return true;
}

/// A second visit to a fork, at the same offset and with the same counts, would fail as the first one did. True where
/// that is not known.
bool Backtracker::isFirstVisit(const Instruction& instruction) {
    // Most searches are over before remembering would pay.
    constexpr std::size_t fewFailures = 64;
    constexpr std::size_t bytesPerPlace = 96;
    // Visits at the start of a search may be those that ended the last match, and so did not fail.
    if (failures_ < fewFailures || program_.hasBackReference || emptyRounds_ > 0 || offset_ == searchStart_) {
        return true;
    }
    Place place{static_cast<Address>(&instruction - program_.instructions.data()), 0, offset_ / blockSize};
    std::uint64_t weight = 1;
    for (std::uint32_t i = instruction.counter; i != SearchProgram::noCounter; i = program_.counters[i].outer) {
        spend(1);
        const std::uint64_t values = std::min<std::uint64_t>(program_.counters[i].highest(), text_.size()) + 1;
        const std::uint64_t rounds = registers_[counterRegister(i)];
        if (rounds >= values || weight > UINT64_MAX / values) {
            return true;
        }
        place.counts += rounds * weight;
        weight *= values;
    }
    const auto [entry, isNew] = visited_.try_emplace(place);
    spend(isNew ? bytesPerPlace / bytesPerStep : 1);
    const bool isFirst = !entry->second[offset_ % blockSize];
    entry->second.set(offset_ % blockSize);
    return isFirst;
}

std::size_t Backtracker::PlaceHash::operator()(const Place& place) const noexcept {
    constexpr std::uint64_t oddMultiplier = 0x9E37'79B9'7F4A'7C15;
    return (place.counts * oddMultiplier + place.address) * oddMultiplier + place.block;
}

/// Takes up the latest alternative. False if none is left.
bool Backtracker::backtrack() {
    if (alternatives_.empty()) {
        return false;
    }
    ++failures_;
    Alternative& top = alternatives_.back();
    undoChangesFrom(top.changeCount);
    address_ = top.address;
    emptyRounds_ = top.emptyRounds;
    offset_ = top.last;
    if (top.last > top.first) {
        top.last = characterBefore(top.last);
    } else {
        alternatives_.pop_back();
    }
    return true;
}

std::size_t Backtracker::characterBefore(std::size_t offset) const {
    constexpr std::size_t longestCharacter = 4;
    const std::size_t earliest = offset - std::min(offset, longestCharacter);
    do {
        --offset;
    } while (offset > earliest && isContinuationByte(text_[offset]));
    return offset;
}

std::size_t Backtracker::counterRegister(std::uint32_t counter) const {
    return 2 * std::size_t{program_.groupCount} + counter;
}

void Backtracker::set(std::size_t index, std::uint64_t value) {
    if (registers_[index] != value) {
        push(changes_, {index, registers_[index]});
        registers_[index] = value;
    }
}

void Backtracker::undoChangesFrom(std::size_t count) {
    for (; changes_.size() > count; changes_.pop_back()) {
        registers_[changes_.back().index] = changes_.back().value;
    }
}

/// Memory is paid for before it is taken, so that the limit on steps bounds that too.
template <class Entry>
void Backtracker::push(std::vector<Entry>& stack, const Entry& entry) {
    if (stack.size() == stack.capacity()) {
        spend(stack.size() * sizeof(Entry) / bytesPerStep);
    }
    stack.push_back(entry);
}

void Backtracker::spend(std::size_t steps) {
    constexpr std::size_t stepsPerReport = 1024;
    unreportedSteps_ += steps;
    if (unreportedSteps_ >= stepsPerReport) {
        meter_(std::exchange(unreportedSteps_, 0));
    }
}

} // namespace xsd::regex
