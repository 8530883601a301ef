#include "regex/search_syntax.h"

#include "regex/case_variants.h"
#include "regex/class_parser.h"
#include "regex/parser.h"
#include "regex/unicode.h"
#include "support/message.h"
#include "support/text.h"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace xsd::regex {
namespace {

/// Leaves only what XSD's parser of character classes understands: no `\$`, and none of the white space that the
/// flag x ignores.
std::string withoutExtensions(std::string_view pattern, bool ignoresSpace) {
    std::string result;
    int depth = 0;
    bool escaped = false;
    for (const char c : pattern) {
        if (ignoresSpace && depth == 0 && isXmlSpace(c)) {
            continue;
        }
        if (escaped && c == '$') {
            result.pop_back();
            result += depth == 0 ? "[$]" : "$";
        } else {
            result += c;
        }
        if (!escaped && c == '[') {
            ++depth;
        } else if (!escaped && c == ']' && depth > 0) {
            --depth;
        }
        escaped = !escaped && c == '\\';
    }
    return result;
}

/// A pattern facet lets an unknown block pass, but XPath does not.
void checkBlock(const ClassEscape& escape) {
    if (escape.name.starts_with("Is") && !isBlock(escape.name)) {
        throw PatternProblem{{}, message("%1 is not a Unicode block", quote(escape.name))};
    }
}

/// Keeps the open groups on a stack of its own, so that no depth of parentheses can overflow the program's.
class SearchParser {
public:
    SearchParser(std::string_view text, SearchFlags flags, const StepMeter& meter)
        : cursor_(text, Version::Xsd11), flags_(flags), meter_(meter) {}

    SearchTree run() {
        tree_.ignoresCase = flags_.ignoresCase;
        while (!cursor_.atEnd()) {
            if (cursor_.accept("(")) {
                open_.push_back({.number = tree_.groupCount++});
                isClosed_.push_back(false);
            } else if (cursor_.accept("|")) {
                closeBranch();
            } else {
                const NodeIndex piece = withQuantifier(parseAtom());
                open_.back().pieces.push_back(piece);
            }
        }
        if (open_.size() > 1) {
            cursor_.fail(0, message("'(' is never closed"));
        }
        closeGroup();
        return std::move(tree_);
    }

private:
    using NodeKind = SearchNode::Kind;

    struct OpenGroup {
        std::uint32_t number = 0;
        std::vector<NodeIndex> branches;
        std::vector<NodeIndex> pieces;
    };

    NodeIndex parseAtom() {
        if (cursor_.accept(")")) {
            if (open_.size() == 1) {
                cursor_.fail(0, message("')' closes nothing"));
            }
            return closeGroup();
        }
        if (cursor_.accept("^")) {
            return add({flags_.isMultiLine ? NodeKind::LineStart : NodeKind::TextStart});
        }
        if (cursor_.accept("$")) {
            return add({flags_.isMultiLine ? NodeKind::LineEnd : NodeKind::TextEnd});
        }
        if (std::string_view("?*+{}]").find(cursor_.peek()) != npos) {
            cursor_.fail(0, message("%1 must be escaped here", quote(cursor_.rest().substr(0, 1))));
        }
        const std::string_view rest = cursor_.rest();
        const bool isBackReference = rest.size() > 1 && rest[0] == '\\' && rest[1] != '0' && isDigit(rest[1]);
        return isBackReference ? parseBackReference() : parseCharacter();
    }

    NodeIndex parseCharacter() {
        CharacterClass written = parseCharacterClass(cursor_);
        const auto [entry, isNew] =
            classIndexes_.try_emplace(written.text, static_cast<std::uint32_t>(tree_.classes.size()));
        if (isNew) {
            tree_.classes.push_back(charactersUnderFlags(std::move(written)));
        }
        return add({.kind = NodeKind::Character, .number = entry->second});
    }

    CharacterSet charactersUnderFlags(CharacterClass written) const {
        // A category has up to about 800 ranges.
        constexpr std::size_t stepsPerEscape = 2000;
        if (written.text == "." && flags_.dotMatchesAll) {
            return CharacterSet::all();
        }
        for (CharacterGroup& group : written.groups) {
            // The flag i reaches characters and ranges, but no escape.
            if (flags_.ignoresCase) {
                group.ranges = withCaseVariants(group.ranges);
            }
            std::ranges::for_each(group.escapes, checkBlock);
            meter_(group.escapes.size() * stepsPerEscape + group.ranges.size() * sizeof(CharacterRange));
        }
        return written.characters();
    }

    NodeIndex parseBackReference() {
        cursor_.take();
        std::size_t group = cursor_.take() - U'0';
        while (isDigit(cursor_.peek()) &&
               group * 10 + static_cast<std::size_t>(cursor_.peek() - '0') < tree_.groupCount) {
            group = group * 10 + (cursor_.take() - U'0');
        }
        if (group >= tree_.groupCount || !isClosed_[group]) {
            cursor_.fail(0, message("\\%1 comes before the end of its group", group));
        }
        tree_.hasBackReference = true;
        return add({.kind = NodeKind::BackReference, .number = static_cast<std::uint32_t>(group)});
    }

    NodeIndex withQuantifier(NodeIndex atom) {
        const std::optional<Bounds> bounds = parseQuantifier(cursor_);
        if (!bounds) {
            return atom;
        }
        const bool isReluctant = cursor_.accept("?");
        return add({.kind = NodeKind::Repeat, .children = {atom}, .bounds = *bounds, .isReluctant = isReluctant});
    }

    void closeBranch() {
        OpenGroup& group = open_.back();
        group.branches.push_back(combine(NodeKind::Sequence, std::exchange(group.pieces, {})));
    }

    NodeIndex closeGroup() {
        closeBranch();
        const std::uint32_t number = open_.back().number;
        const NodeIndex content = combine(NodeKind::Choice, std::move(open_.back().branches));
        open_.pop_back();
        isClosed_[number] = true;
        return add({.kind = NodeKind::Group, .children = {content}, .number = number});
    }

    NodeIndex combine(NodeKind kind, std::vector<NodeIndex> children) {
        return children.size() == 1 ? children.front() : add({kind, std::move(children)});
    }

    NodeIndex add(SearchNode node) {
        tree_.nodes.push_back(std::move(node));
        return tree_.root();
    }

    Cursor cursor_;
    SearchFlags flags_;
    const StepMeter& meter_;
    SearchTree tree_;
    std::vector<OpenGroup> open_{OpenGroup()};
    /// By the number of a group.
    std::vector<bool> isClosed_{false};
    std::unordered_map<std::string, std::uint32_t> classIndexes_;
};

} // namespace

SearchTree parseSearch(std::string_view text, SearchFlags flags, const StepMeter& meter) {
    // This pays for the nodes, and for what is built from them.
    constexpr std::size_t stepsPerByte = 64;
    meter(text.size() * stepsPerByte);
    const std::string plain = withoutExtensions(text, flags.ignoresSpace);
    return SearchParser(plain, flags, meter).run();
}

} // namespace xsd::regex
