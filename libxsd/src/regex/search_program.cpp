#include "regex/search_program.h"

#include <algorithm>

namespace xsd::regex {
namespace {

using Address = SearchProgram::Address;
using Instruction = SearchProgram::Instruction;
using Operation = SearchProgram::Operation;

std::vector<bool> findNodesThatMayTakeNothing(const SearchTree& tree) {
    std::vector<bool> result;
    const auto mayTakeNothing = [&result](NodeIndex node) -> bool { return result[node]; };
    for (const SearchNode& node : tree.nodes) {
        if (node.kind == SearchNode::Kind::Character) {
            result.push_back(false);
        } else if (node.kind == SearchNode::Kind::Choice) {
            result.push_back(std::ranges::any_of(node.children, mayTakeNothing));
        } else {
            result.push_back(node.bounds.min == 0 || std::ranges::all_of(node.children, mayTakeNothing));
        }
    }
    return result;
}

/// A node starts at the address that is its own index. Its parent, which is written first, tells it where to go on.
class ProgramWriter {
public:
    ProgramWriter(const SearchTree& tree, SearchProgram& program)
        : tree_(tree), program_(program), mayTakeNothing_(findNodesThatMayTakeNothing(tree)) {}

    void write() {
        program_.instructions.resize(tree_.nodes.size());
        program_.start = tree_.root();
        link(tree_.root(), add({Operation::Accept}));
        for (NodeIndex index = tree_.root() + 1; index-- > 0;) {
            const Instruction linked = program_.instructions[index];
            counter_ = linked.counter;
            Instruction first = write(tree_.nodes[index], linked.next);
            first.counter = linked.counter;
            program_.instructions[index] = first;
        }
    }

private:
    /// Returns the node's first instruction, and adds any others.
    Instruction write(const SearchNode& node, Address next) {
        switch (node.kind) {
        case SearchNode::Kind::Character:
            return {.operation = Operation::Character, .next = next, .number = node.number};
        case SearchNode::Kind::BackReference:
            return {.operation = Operation::BackReference, .next = next, .number = node.number};
        case SearchNode::Kind::TextStart:
            return {Operation::TextStart, next};
        case SearchNode::Kind::TextEnd:
            return {Operation::TextEnd, next};
        case SearchNode::Kind::LineStart:
            return {Operation::LineStart, next};
        case SearchNode::Kind::LineEnd:
            return {Operation::LineEnd, next};
        case SearchNode::Kind::Sequence:
            return writeSequence(node, next);
        case SearchNode::Kind::Choice:
            return writeChoice(node, next);
        case SearchNode::Kind::Group:
            link(node.children.front(), add({.operation = Operation::CloseGroup, .next = next, .number = node.number}));
            return {.operation = Operation::OpenGroup, .next = node.children.front(), .number = node.number};
        case SearchNode::Kind::Repeat:
            break;
        }
        return node.bounds.needsCounter() ? writeCountedRepeat(node, next) : writePlainRepeat(node, next);
    }

    Instruction writeSequence(const SearchNode& node, Address next) {
        for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
            link(*child, next);
            next = *child;
        }
        return {Operation::Jump, next};
    }

    Instruction writeChoice(const SearchNode& node, Address next) {
        for (const NodeIndex child : node.children) {
            link(child, next);
        }
        Address rest = node.children.back();
        for (std::size_t i = node.children.size() - 2; i > 0; --i) {
            rest = add({Operation::Fork, node.children[i], rest});
        }
        return {Operation::Fork, node.children.front(), rest};
    }

    Instruction writePlainRepeat(const SearchNode& node, Address next) {
        Address round = node.children.front();
        if (node.bounds.max == Bounds::unbounded) {
            const Address again = add({});
            round = writeRound(node.children.front(), again, next, SearchProgram::noCounter);
            program_.instructions[again] = roundOrExit(node, round, next);
        } else {
            link(round, next);
        }
        if (node.bounds.max == 0) {
            return {Operation::Jump, next};
        }
        return node.bounds.min == 0 ? roundOrExit(node, round, next) : Instruction{Operation::Jump, round};
    }

    Instruction roundOrExit(const SearchNode& node, Address round, Address exit) const {
        return {.operation = Operation::Fork,
                .next = node.isReluctant ? exit : round,
                .other = node.isReluctant ? round : exit,
                .counter = counter_};
    }

    Instruction writeCountedRepeat(const SearchNode& node, Address next) {
        program_.counters.push_back({node.bounds, node.isReluctant, counter_});
        counter_ = static_cast<std::uint32_t>(program_.counters.size() - 1);
        const Address loop = add({.operation = Operation::Loop, .other = next, .number = counter_});
        const Address round = writeRound(node.children.front(), loop, next, counter_);
        const Address count = add({.operation = Operation::CountRound, .next = round, .number = counter_});
        program_.instructions[loop].next = count;
        return {.operation = Operation::ResetCounter, .next = loop, .number = counter_};
    }

    /// Returns where a round starts.
    Address writeRound(NodeIndex body, Address again, Address exit, std::uint32_t ownCounter) {
        if (!mayTakeNothing_[body]) {
            link(body, again);
            return body;
        }
        link(body, add({Operation::EndRound, again, exit, ownCounter}));
        return add({Operation::BeginRound, body});
    }

    void link(NodeIndex node, Address next) { program_.instructions[node] = {.next = next, .counter = counter_}; }

    Address add(Instruction instruction) {
        instruction.counter = counter_;
        program_.instructions.push_back(instruction);
        return static_cast<Address>(program_.instructions.size() - 1);
    }

    const SearchTree& tree_;
    SearchProgram& program_;
    std::vector<bool> mayTakeNothing_;
    std::uint32_t counter_ = SearchProgram::noCounter;
};

std::bitset<128> asciiCharactersOf(const CharacterSet& characters) {
    std::bitset<128> result;
    for (const CharacterRange& range : characters.ranges()) {
        for (char32_t character = range.first; character <= range.last && character < result.size(); ++character) {
            result.set(character);
        }
    }
    return result;
}

/// Follows every way from the start up to its first character.
std::bitset<128> findAsciiStarts(const SearchProgram& program) {
    std::bitset<128> starts;
    std::vector<bool> isSeen(program.instructions.size());
    std::vector<Address> pending{program.start};
    while (!pending.empty()) {
        const Address address = pending.back();
        pending.pop_back();
        if (isSeen[address]) {
            continue;
        }
        isSeen[address] = true;
        const Instruction& instruction = program.instructions[address];
        switch (instruction.operation) {
        case Operation::Accept:
            return starts.set();
        case Operation::Character:
            starts |= program.asciiClasses[instruction.number];
            break;
        case Operation::Fork:
        case Operation::Loop:
            pending.push_back(instruction.other);
            [[fallthrough]];
        default:
            // Before the first character every group is empty, and so is a back-reference.
            pending.push_back(instruction.next);
        }
    }
    return starts;
}

} // namespace

SearchProgram::SearchProgram(const SearchTree& tree)
    : classes(tree.classes),
      groupCount(tree.groupCount),
      hasBackReference(tree.hasBackReference),
      ignoresCase(tree.ignoresCase) {
    ProgramWriter(tree, *this).write();
    for (const CharacterSet& characters : classes) {
        asciiClasses.push_back(asciiCharactersOf(characters));
    }
    asciiStarts = findAsciiStarts(*this);
}

} // namespace xsd::regex
