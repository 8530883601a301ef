#include "xpath/regex.h"

#include "regex/class_parser.h"
#include "regex/unicode.h"
#include "xpath/error.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace xsd::xpath {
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

std::string pcreCharacter(char32_t character) {
    std::array<char, 8> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), std::uint32_t{character}, 16).ptr;
    return "\\x{" + std::string(digits.data(), end) + '}';
}

std::string pcreRanges(const regex::CharacterSet& characters) {
    const regex::CharacterSet allowed = characters.without(regex::CharacterSet({{0xD800, 0xDFFF}}));
    std::string text;
    for (const regex::CharacterRange& range : allowed.ranges()) {
        text += pcreCharacter(range.first) + '-' + pcreCharacter(range.last);
    }
    return text;
}

/// Categories stay symbolic: their ranges are many, and the flag i must not touch them.
std::string pcreEscape(const regex::ClassEscape& escape) {
    if (escape.name == "w") {
        return escape.complemented ? R"(\p{P}\p{Z}\p{C})" : R"(\p{L}\p{M}\p{N}\p{S})";
    }
    if (escape.name == "d" || regex::isCategory(escape.name)) {
        return (escape.complemented ? "\\P{" : "\\p{") + (escape.name == "d" ? "Nd" : escape.name) + '}';
    }
    const std::optional<regex::CharacterSet> characters = regex::namedCharacters(escape.name);
    if (!characters) {
        throw regex::PatternProblem{{}, message("%1 is not a Unicode block", quote(escape.name))};
    }
    return pcreRanges(escape.complemented ? characters->complement() : *characters);
}

std::string pcreClass(std::span<const regex::CharacterGroup> groups) {
    std::string result;
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
        std::string members = pcreRanges(regex::CharacterSet(group->ranges));
        for (const regex::ClassEscape& escape : group->escapes) {
            members += pcreEscape(escape);
        }
        const std::string own =
            (group->negative != members.empty() ? "[^" : "[") + (members.empty() ? R"(\p{Any})" : members) + ']';
        result = result.empty() ? own : "(?:(?!" + result + ')' + own + ')';
    }
    return result;
}

/// Checks a pattern against XPath's grammar, and spells it so that PCRE2 can read it in only one way.
class PatternTranslator {
public:
    PatternTranslator(std::string_view pattern, std::string_view flags)
        : cursor_(pattern, Version::Xsd11), dotAll_(flags.find('s') != npos), multiLine_(flags.find('m') != npos) {}

    std::string run() {
        while (!cursor_.atEnd()) {
            if (cursor_.accept("(")) {
                open_.push_back(++groupCount_);
                result_ += '(';
            } else if (cursor_.accept("|")) {
                result_ += '|';
            } else {
                result_ += takeAtom();
                result_ += takeQuantifier();
            }
        }
        if (!open_.empty()) {
            cursor_.fail(0, message("'(' is never closed"));
        }
        return result_;
    }

private:
    std::string takeAtom() {
        if (cursor_.accept(")")) {
            if (open_.empty()) {
                cursor_.fail(0, message("')' closes nothing"));
            }
            open_.pop_back();
            return ")";
        }
        if (cursor_.accept("^")) {
            return multiLine_ ? R"((?:\A|(?<=\n)(?!\z)))" : R"((?:\A))";
        }
        if (cursor_.accept("$")) {
            return multiLine_ ? R"((?:(?=\n)|(?<!\n)\z))" : R"((?:\z))";
        }
        if (cursor_.accept(".")) {
            return dotAll_ ? R"(\p{Any})" : R"([^\n\r])";
        }
        if (std::string_view("?*+{}]").find(cursor_.peek()) != npos) {
            cursor_.fail(0, message("%1 must be escaped here", quote(cursor_.rest().substr(0, 1))));
        }
        const std::string_view rest = cursor_.rest();
        if (rest.size() > 1 && rest[0] == '\\' && rest[1] != '0' && isDigit(rest[1])) {
            return takeBackReference();
        }
        return pcreClass(regex::parseCharacterClass(cursor_).groups);
    }

    std::string takeBackReference() {
        cursor_.take();
        std::size_t group = cursor_.take() - U'0';
        while (isDigit(cursor_.peek()) && group * 10 + static_cast<std::size_t>(cursor_.peek() - '0') <= groupCount_) {
            group = group * 10 + (cursor_.take() - U'0');
        }
        if (group > groupCount_ || std::ranges::find(open_, group) != open_.end()) {
            cursor_.fail(0, message("\\%1 comes before the end of its group", group));
        }
        return "\\g{" + std::to_string(group) + '}';
    }

    std::string takeQuantifier() {
        const std::size_t begin = cursor_.offset();
        if (cursor_.accept("{")) {
            const bool hasMinimum = skipDigits();
            if (cursor_.accept(",")) {
                skipDigits();
            }
            if (!hasMinimum || !cursor_.accept("}")) {
                cursor_.fail(0, message("'{' does not start a count such as {2,5}"));
            }
        } else if (!cursor_.accept("?") && !cursor_.accept("*") && !cursor_.accept("+")) {
            return {};
        }
        cursor_.accept("?");
        return std::string(cursor_.since(begin));
    }

    bool skipDigits() {
        const std::size_t begin = cursor_.offset();
        while (isDigit(cursor_.peek())) {
            cursor_.take();
        }
        return cursor_.offset() > begin;
    }

    regex::Cursor cursor_;
    bool dotAll_;
    bool multiLine_;
    std::string result_;
    std::size_t groupCount_ = 0;
    std::vector<std::size_t> open_;
};

PCRE2_SPTR codeUnitsOf(std::string_view text) {
    return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
}

[[noreturn]] void refusePattern(std::string_view pattern, const Message& cause) {
    fail("FORX0002", message("the pattern %1 is not valid: %2", quote(pattern), cause));
}

} // namespace

Regex::Regex(std::string_view pattern, std::string_view flags) {
    if (flags.find_first_not_of("smix") != npos) {
        fail("FORX0001", message("%1 holds a flag other than s, m, i and x", quote(flags)));
    }
    std::string translated;
    try {
        translated = PatternTranslator(withoutExtensions(pattern, flags.find('x') != npos), flags).run();
    } catch (const regex::PatternProblem& problem) {
        refusePattern(pattern, problem.message);
    }
    const std::uint32_t options =
        PCRE2_UTF | PCRE2_MATCH_UNSET_BACKREF | (flags.find('i') != npos ? PCRE2_CASELESS : 0);
    int error = 0;
    PCRE2_SIZE offset = 0;
    code_.reset(pcre2_compile(codeUnitsOf(translated), translated.size(), options, &error, &offset, nullptr),
                pcre2_code_free);
    if (!code_) {
        std::array<PCRE2_UCHAR, 200> cause{};
        pcre2_get_error_message(error, cause.data(), cause.size());
        refusePattern(pattern, toArgument(reinterpret_cast<const char*>(cause.data())));
    }
}

std::optional<Regex::Match> Regex::search(std::string_view text, std::size_t offset, std::size_t mostSteps) const {
    constexpr std::uint32_t mostKibibytes = 256 * 1024;
    const std::unique_ptr<pcre2_match_data, decltype(&pcre2_match_data_free)> data(
        pcre2_match_data_create_from_pattern(code_.get(), nullptr), pcre2_match_data_free);
    const std::unique_ptr<pcre2_match_context, decltype(&pcre2_match_context_free)> limits(
        pcre2_match_context_create(nullptr), pcre2_match_context_free);
    pcre2_set_match_limit(limits.get(), static_cast<std::uint32_t>(std::min<std::size_t>(mostSteps, UINT32_MAX)));
    pcre2_set_heap_limit(limits.get(), mostKibibytes);
    // A search that goes on from an earlier one need not check the text again.
    const int status = pcre2_match(code_.get(), codeUnitsOf(text), text.size(), offset,
                                   offset > 0 ? PCRE2_NO_UTF_CHECK : 0, data.get(), limits.get());
    if (status == PCRE2_ERROR_MATCHLIMIT || status == PCRE2_ERROR_HEAPLIMIT || status == PCRE2_ERROR_DEPTHLIMIT) {
        throw Exhausted();
    }
    if (status < 0) {
        return std::nullopt;
    }
    const PCRE2_SIZE* ends = pcre2_get_ovector_pointer(data.get());
    Match match(pcre2_get_ovector_count(data.get()));
    for (std::size_t group = 0; group < match.size(); ++group) {
        match[group] = ends[2 * group] == PCRE2_UNSET ? Span() : Span{ends[2 * group], ends[2 * group + 1]};
    }
    return match;
}

} // namespace xsd::xpath
