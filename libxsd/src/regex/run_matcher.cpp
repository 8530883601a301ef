#include "regex/run_matcher.h"

#include "support/text.h"

#include <algorithm>
#include <limits>

namespace xsd::regex {

std::optional<RunMatcher> RunMatcher::make(const Automaton& automaton) {
    using Kind = SyntaxNode::Kind;
    const SyntaxTree& syntax = automaton.syntax();
    const SyntaxNode& root = syntax.nodes.back();
    const std::vector<NodeIndex> pieces = root.kind == Kind::Sequence ? root.children : std::vector{syntax.root()};
    if (pieces.size() > std::numeric_limits<RunMask>::digits) {
        return std::nullopt;
    }

    RunMatcher matcher;
    for (const NodeIndex index : pieces) {
        const SyntaxNode& piece = syntax.nodes[index];
        const NodeIndex atom = piece.kind == Kind::Repeat ? piece.children.front() : index;
        if (syntax.nodes[atom].kind != Kind::Character) {
            return std::nullopt;
        }
        matcher.runs_.push_back({&automaton.charactersAt(atom), piece.bounds});
    }
    if (!matcher.isGreedy()) {
        return std::nullopt;
    }
    matcher.fillByteTable();
    return matcher;
}

/// Whether no run of varying length could take a character that what follows it needs.
bool RunMatcher::isGreedy() const {
    CharacterSet following;
    for (auto run = runs_.rbegin(); run != runs_.rend(); ++run) {
        if (run->bounds.min != run->bounds.max && !following.intersected(*run->characters).empty()) {
            return false;
        }
        following = run->bounds.min == 0 ? following.united(*run->characters) : *run->characters;
    }
    return true;
}

void RunMatcher::fillByteTable() {
    RunMask bit = 1;
    for (const Run& run : runs_) {
        for (const CharacterRange& range : run.characters->ranges()) {
            for (char32_t character = range.first; character <= range.last && character < 0x80; ++character) {
                runsOfByte_[character] |= bit;
            }
        }
        bit <<= 1;
    }
}

bool RunMatcher::matches(std::string_view text) const {
    std::size_t offset = 0;
    RunMask bit = 1;
    for (const Run& run : runs_) {
        std::uint64_t count = 0;
        while (true) {
            const std::size_t begin = offset;
            const std::size_t end = begin + std::min<std::uint64_t>(run.bounds.max - count, text.size() - begin);
            while (offset < end && (runsOfByte_[static_cast<unsigned char>(text[offset])] & bit) != 0) {
                ++offset;
            }
            count += offset - begin;
            if (offset == end || static_cast<unsigned char>(text[offset]) < 0x80) {
                break;
            }
            std::size_t next = offset;
            if (!run.characters->contains(nextCharacter(text, next))) {
                break;
            }
            offset = next;
            ++count;
        }
        if (count < run.bounds.min) {
            return false;
        }
        bit <<= 1;
    }
    return offset == text.size();
}

} // namespace xsd::regex
