#include "regex/parser.h"

#include "regex/class_parser.h"
#include "regex/cursor.h"
#include "support/message.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::regex {
namespace {

using Kind = SyntaxNode::Kind;

std::uint64_t countOf(std::string_view digits) {
    std::uint64_t count = 0;
    for (const char digit : digits) {
        count = std::min(count * 10 + static_cast<std::uint64_t>(digit - '0'), Bounds::largest);
    }
    return count;
}

/// Compares numbers of any length.
bool isGreater(std::string_view left, std::string_view right) {
    left.remove_prefix(std::min(left.find_first_not_of('0'), left.size()));
    right.remove_prefix(std::min(right.find_first_not_of('0'), right.size()));
    return std::pair(left.size(), left) > std::pair(right.size(), right);
}

std::string_view parseDigits(Cursor& cursor) {
    const std::size_t begin = cursor.offset();
    while (isDigit(cursor.peek())) {
        cursor.take();
    }
    return cursor.since(begin);
}

Bounds parseQuantity(Cursor& cursor) {
    const std::size_t begin = cursor.offset();
    cursor.take();
    const std::string_view min = parseDigits(cursor);
    const std::string_view max = cursor.accept(",") ? parseDigits(cursor) : min;
    if (!cursor.accept("}") || (min.empty() && max.empty())) {
        cursor.fail(begin, message("a count is written {2}, {2,} or {2,5}, without spaces: write \\{ for a brace"));
    }
    if (min.empty()) {
        cursor.fail(begin, message("the count %1 needs a minimum: write {0,%2}", quote(cursor.since(begin)), max));
    }
    if (!max.empty() && isGreater(min, max)) {
        cursor.fail(begin, message("the count %1 has its minimum above its maximum", quote(cursor.since(begin))));
    }
    return {countOf(min), max.empty() ? Bounds::unbounded : countOf(max)};
}

/// Keeps the open groups on a stack of its own, so that no depth of parentheses can overflow the program's.
class Parser {
public:
    Parser(std::string_view text, Version version, const Limits& limits)
        : cursor_(text, version), mostNodes_(std::min<std::size_t>(limits.automatonSize, INT32_MAX)) {}

    ParseResult run() {
        groups_.emplace_back();
        while (!cursor_.atEnd()) {
            parseNext();
        }
        if (groups_.size() > 1) {
            const std::size_t begin = groups_.back().begin;
            throw PatternProblem{{begin - 1, begin}, message("'(' is never closed: write \\( for a parenthesis")};
        }
        closeGroup();
        checkCounterNesting();
        return {std::move(tree_), std::nullopt, cursor_.takeWarnings()};
    }

private:
    struct OpenGroup {
        /// Where the text inside the parentheses starts.
        std::size_t begin = 0;
        std::size_t branchBegin = 0;
        std::vector<NodeIndex> branches;
        std::vector<NodeIndex> pieces;
    };

    void parseNext() {
        const std::size_t begin = cursor_.offset();
        switch (cursor_.peek()) {
        case '(':
            openGroup();
            break;
        case ')':
            parseGroupEnd();
            break;
        case '|':
            closeBranch();
            cursor_.take();
            groups_.back().branchBegin = cursor_.offset();
            break;
        case '?':
        case '*':
        case '+':
        case '{':
            cursor_.take();
            cursor_.fail(begin, message("%1 has nothing before it to repeat: write \\%2 for the character itself",
                                        quote(cursor_.since(begin)), cursor_.since(begin)));
        case ']':
        case '}':
            cursor_.take();
            cursor_.fail(begin, message("%1 closes nothing: write \\%2 for the character itself",
                                        quote(cursor_.since(begin)), cursor_.since(begin)));
        default:
            addPiece(parseCharacter(), begin);
        }
    }

    void openGroup() {
        const std::size_t begin = cursor_.offset();
        if (cursor_.accept("(?:")) {
            cursor_.fail(begin,
                         message("XSD patterns have no '(?:' groups: write a plain '(', which captures nothing"));
        }
        if (cursor_.accept("(?=") || cursor_.accept("(?!") || cursor_.accept("(?<=") || cursor_.accept("(?<!")) {
            cursor_.fail(begin, message("XSD patterns have no lookahead or lookbehind such as %1: to require two "
                                        "patterns at once, put them in two steps of restriction",
                                        quote(cursor_.since(begin))));
        }
        if (cursor_.accept("(?")) {
            cursor_.fail(begin,
                         message("XSD patterns have no flags, named groups or other forms that start with '(?'"));
        }
        cursor_.take();
        if (groups_.size() > mostNodes_) {
            failAsTooLarge();
        }
        groups_.push_back({.begin = cursor_.offset(), .branchBegin = cursor_.offset()});
    }

    void parseGroupEnd() {
        if (groups_.size() == 1) {
            cursor_.take();
            cursor_.fail(cursor_.offset() - 1, message("')' has no '(' before it: write \\) for a parenthesis"));
        }
        const std::size_t begin = groups_.back().begin - 1;
        const NodeIndex group = closeGroup();
        cursor_.take();
        addPiece(group, begin);
    }

    void closeBranch() {
        OpenGroup& group = groups_.back();
        group.branches.push_back(combine(Kind::Sequence, std::move(group.pieces), group.branchBegin));
        group.pieces = {};
    }

    NodeIndex closeGroup() {
        closeBranch();
        const NodeIndex node = combine(Kind::Choice, std::move(groups_.back().branches), groups_.back().begin);
        groups_.pop_back();
        return node;
    }

    NodeIndex combine(Kind kind, std::vector<NodeIndex> children, std::size_t begin) {
        if (children.size() == 1) {
            return children.front();
        }
        return add({.kind = kind, .span = {begin, cursor_.offset()}, .children = std::move(children)});
    }

    NodeIndex parseCharacter() {
        const std::size_t begin = cursor_.offset();
        CharacterClass characterClass = parseCharacterClass(cursor_);
        warnOfAnchor(begin);
        const auto [entry, isNew] =
            classIndexes_.try_emplace(cursor_.since(begin), static_cast<std::uint32_t>(tree_.classes.size()));
        if (isNew) {
            tree_.classes.push_back(std::move(characterClass));
        }
        return add({.kind = Kind::Character, .span = {begin, cursor_.offset()}, .characterClass = entry->second});
    }

    void warnOfAnchor(std::size_t begin) {
        const std::string_view atom = cursor_.since(begin);
        const bool isQuantified = std::string_view("?*+{").find(cursor_.peek()) != std::string_view::npos;
        const bool isStartAnchor = atom == "^" && begin == 0 && !cursor_.atEnd() && !isQuantified;
        const bool isEndAnchor = atom == "$" && begin > 0 && cursor_.atEnd();
        if (warnedOfAnchor_ || !(isStartAnchor || isEndAnchor)) {
            return;
        }
        warnedOfAnchor_ = true;
        cursor_.warn({begin, cursor_.offset()},
                     message("In an XSD pattern '^' and '$' are ordinary characters, which the value must contain. A "
                             "pattern always matches the whole value, so remove them, or write \\^ and [$] if they "
                             "are meant"));
    }

    void addPiece(NodeIndex atom, std::size_t begin) {
        if (const std::optional<Bounds> bounds = parseQuantifier(cursor_)) {
            atom =
                add({.kind = Kind::Repeat, .span = {begin, cursor_.offset()}, .children = {atom}, .bounds = *bounds});
            refuseSecondQuantifier();
        }
        groups_.back().pieces.push_back(atom);
    }

    void refuseSecondQuantifier() {
        const std::size_t begin = cursor_.offset();
        if (cursor_.accept("?")) {
            cursor_.fail(begin, message("XSD patterns have no lazy quantifiers: remove this '?', or put what it "
                                        "should make optional in parentheses"));
        }
        if (cursor_.accept("+") || cursor_.accept("*") || cursor_.accept("{")) {
            cursor_.fail(begin, message("%1 cannot follow another quantifier: remove it, or put what it should "
                                        "repeat in parentheses",
                                        quote(cursor_.since(begin))));
        }
    }

    NodeIndex add(SyntaxNode node) {
        if (tree_.nodes.size() >= mostNodes_) {
            failAsTooLarge();
        }
        tree_.nodes.push_back(std::move(node));
        return tree_.root();
    }

    /// Under n counters a node can hold n alternatives of n counts, merged in n ways, so it weighs n cubed.
    void checkCounterNesting() const {
        std::vector<std::uint64_t> depths(tree_.nodes.size());
        std::uint64_t size = 0;
        for (std::size_t i = tree_.nodes.size(); i-- > 0;) {
            const SyntaxNode& node = tree_.nodes[i];
            size += std::max<std::uint64_t>(1, depths[i] * depths[i] * depths[i]);
            if (size > mostNodes_) {
                failAsTooLarge();
            }
            for (const NodeIndex child : node.children) {
                depths[child] = depths[i] + (node.bounds.needsCounter() ? 1 : 0);
            }
        }
    }

    [[noreturn]] void failAsTooLarge() const {
        throw PatternProblem{{0, cursor_.offset()}, message("The pattern is too large"), true};
    }

    Cursor cursor_;
    std::size_t mostNodes_;
    SyntaxTree tree_;
    std::vector<OpenGroup> groups_;
    std::unordered_map<std::string_view, std::uint32_t> classIndexes_;
    bool warnedOfAnchor_ = false;
};

} // namespace

std::optional<Bounds> parseQuantifier(Cursor& cursor) {
    if (cursor.accept("?")) {
        return Bounds{0, 1};
    }
    if (cursor.accept("*")) {
        return Bounds{0, Bounds::unbounded};
    }
    if (cursor.accept("+")) {
        return Bounds{1, Bounds::unbounded};
    }
    if (cursor.sees("{")) {
        return parseQuantity(cursor);
    }
    return std::nullopt;
}

ParseResult parse(std::string_view text, Version version, const Limits& limits) {
    try {
        return Parser(text, version, limits).run();
    } catch (const PatternProblem& problem) {
        return {.error = problem};
    }
}

} // namespace xsd::regex
