#include "regex/class_parser.h"

#include "regex/unicode.h"
#include "support/message.h"
#include "support/spelling.h"

#include <algorithm>

namespace xsd::regex {
namespace {

bool isOneOf(char32_t character, std::string_view candidates) {
    return character < 0x80 && candidates.find(static_cast<char>(character)) != std::string_view::npos;
}

bool isAsciiAlphanumeric(char32_t character) {
    return (character >= '0' && character <= '9') || (character >= 'A' && character <= 'Z') ||
           (character >= 'a' && character <= 'z');
}

bool isBlockNameCharacter(char character) {
    return character == '-' || isAsciiAlphanumeric(static_cast<unsigned char>(character));
}

/// Most unknown escapes are habits from other dialects, so the message says what XSD has instead.
Message unknownEscape(char32_t letter, std::string_view escape) {
    if (isOneOf(letter, "bB")) {
        return message("XSD patterns have no word boundaries such as %1", quote(escape));
    }
    if (isOneOf(letter, "AZzG")) {
        return message("XSD patterns have no anchors such as %1: they always match the whole value", quote(escape));
    }
    if (isOneOf(letter, "123456789k")) {
        return message("XSD patterns have no back-references such as %1", quote(escape));
    }
    if (isOneOf(letter, "uUx0")) {
        return message("XSD patterns have no numeric escapes such as %1: write a character reference, like &#xE9;",
                       quote(escape));
    }
    if (letter == '$') {
        return message("%1 is not an escape in XSD patterns: write [$] for a dollar sign", quote(escape));
    }
    if (!isAsciiAlphanumeric(letter)) {
        return message("%1 is not an escape in XSD patterns: write %2 without the backslash", quote(escape),
                       quote(escape.substr(1)));
    }
    return message("%1 is not an escape in XSD patterns: write \\\\ for a backslash", quote(escape));
}

Message withBlockSuggestion(const Message& problem, std::string_view name) {
    const std::string prefixed =
        "Is" + std::string(name.substr(name.starts_with("Is") || name.starts_with("In") ? 2 : 0));
    const std::optional<std::size_t> closest = closestSpelling(prefixed, blockNames());
    return closest ? message("%1; did you mean %2?", problem, quote(blockNames()[*closest])) : problem;
}

void checkPropertyName(Cursor& cursor, std::size_t begin, std::string_view name) {
    if (isCategory(name) || isBlock(name)) {
        return;
    }
    if (!name.starts_with("Is") || name.size() == 2 || !std::ranges::all_of(name, isBlockNameCharacter)) {
        const Message problem =
            message("%1 is neither a Unicode category such as Lu nor a block such as IsBasicLatin", quote(name));
        cursor.fail(begin, withBlockSuggestion(problem, name));
    }
    if (cursor.version() == Version::Xsd10) {
        cursor.fail(begin, withBlockSuggestion(message("%1 is not a Unicode block", quote(name)), name));
    }
    const Message problem = message("%1 is not a known Unicode block, so it matches every character", quote(name));
    cursor.warn({begin, cursor.offset()}, withBlockSuggestion(problem, name));
}

/// The "{Lu}" of a category or block escape that starts at `begin`.
std::string parsePropertyName(Cursor& cursor, std::size_t begin) {
    if (!cursor.accept("{")) {
        cursor.fail(begin, message("%1 needs a name in braces, as in \\p{Lu}", quote(cursor.since(begin))));
    }
    const std::size_t length = cursor.rest().find('}');
    if (length == std::string_view::npos) {
        cursor.fail(begin, message("%1 is never closed with '}'", quote(cursor.since(begin))));
    }
    const std::string_view name = cursor.rest().substr(0, length);
    cursor.accept(name);
    cursor.accept("}");
    checkPropertyName(cursor, begin, name);
    return std::string(name);
}

/// Reads a character, escaped or not, and returns it; or reads an escape for many, and adds that to `group`.
std::optional<char32_t> parseCharacterOrEscape(Cursor& cursor, CharacterGroup& group) {
    const std::size_t begin = cursor.offset();
    if (!cursor.accept("\\")) {
        return cursor.take();
    }
    if (cursor.atEnd()) {
        cursor.fail(begin, message("nothing follows the last backslash: write \\\\ for a backslash"));
    }
    const char32_t letter = cursor.take();
    if (isOneOf(letter, "\\|.?*+(){}-[]^")) {
        return letter;
    }
    switch (letter) {
    case 'n':
        return '\n';
    case 'r':
        return '\r';
    case 't':
        return '\t';
    default:
        break;
    }
    if (isOneOf(letter, "pP")) {
        group.escapes.push_back({parsePropertyName(cursor, begin), letter == 'P'});
        return std::nullopt;
    }
    const bool isUpperCase = letter >= 'A' && letter <= 'Z';
    const char32_t lowerCase = isUpperCase ? letter - 'A' + 'a' : letter;
    if (!isOneOf(lowerCase, multiCharacterEscapes)) {
        cursor.fail(begin, unknownEscape(letter, cursor.since(begin)));
    }
    group.escapes.push_back({std::string(1, static_cast<char>(lowerCase)), isUpperCase});
    return std::nullopt;
}

bool atGroupEnd(const Cursor& cursor) {
    return cursor.atEnd() || cursor.sees("]") || cursor.sees("-[");
}

/// A hyphen is a range's, unless it starts a subtraction or is the last character of its group.
bool acceptRangeHyphen(Cursor& cursor) {
    if (cursor.sees("-[") || cursor.sees("-]") || cursor.sees("--[") || cursor.rest() == "-") {
        return false;
    }
    return cursor.accept("-");
}

char32_t parseRangeEnd(Cursor& cursor, std::size_t begin, char32_t first) {
    const bool hasBareHyphen = cursor.since(begin).starts_with('-') || cursor.sees("-");
    CharacterGroup ignored;
    const std::optional<char32_t> last = parseCharacterOrEscape(cursor, ignored);
    const Message range = quote(cursor.since(begin));
    if (hasBareHyphen) {
        cursor.fail(begin, message("a hyphen at either end of the range %1 must be written \\-", range));
    }
    if (!last) {
        cursor.fail(begin, message("the range %1 must end in a single character: write \\- for a hyphen", range));
    }
    if (*last < first) {
        cursor.fail(begin, message("the range %1 runs backwards: swap its ends, or write \\- for a hyphen", range));
    }
    return *last;
}

void parseGroupPart(Cursor& cursor, CharacterGroup& group) {
    const std::size_t begin = cursor.offset();
    if (cursor.accept("[")) {
        cursor.fail(begin, cursor.sees(":")
                               ? message("XSD patterns have no classes such as [:alpha:]: use \\p{L}, \\d or a range")
                               : message("'[' must be written \\[ inside a character class"));
    }
    const bool isFirst = group.ranges.empty() && group.escapes.empty();
    const std::optional<char32_t> first = parseCharacterOrEscape(cursor, group);
    if (!first) {
        return;
    }
    if (acceptRangeHyphen(cursor)) {
        group.ranges.push_back({*first, parseRangeEnd(cursor, begin, *first)});
        return;
    }
    if (cursor.version() == Version::Xsd10 && cursor.since(begin) == "-" && !isFirst && !atGroupEnd(cursor)) {
        cursor.fail(begin, message("in XSD 1.0 a hyphen must be written \\- unless it is first or last in its class"));
    }
    group.ranges.push_back({*first, *first});
}

/// Reads from after a '[' at `begin` up to the ']' or the subtraction.
CharacterGroup parseGroup(Cursor& cursor, std::size_t begin) {
    CharacterGroup group;
    group.negative = cursor.accept("^");
    if (cursor.accept("]") || cursor.accept("-[")) {
        cursor.fail(begin, message("a character class needs at least one character: write \\[ and \\] for brackets"));
    }
    while (!atGroupEnd(cursor)) {
        parseGroupPart(cursor, group);
    }
    return group;
}

std::vector<CharacterGroup> parseClassExpression(Cursor& cursor, std::size_t begin) {
    std::vector<CharacterGroup> groups;
    do {
        groups.push_back(parseGroup(cursor, cursor.offset() - 1));
    } while (cursor.accept("-["));

    for (std::size_t i = 0; i < groups.size(); ++i) {
        if (cursor.atEnd()) {
            cursor.fail(begin, message("'[' is never closed with ']': write \\[ for a bracket"));
        }
        const std::size_t next = cursor.offset();
        if (cursor.take() != ']') {
            cursor.fail(next, message("a subtraction must come last in its class, as in [a-z-[aeiou]]"));
        }
    }
    return groups;
}

} // namespace

CharacterClass parseCharacterClass(Cursor& cursor) {
    const std::size_t begin = cursor.offset();
    CharacterClass result;
    if (cursor.accept("[")) {
        result.groups = parseClassExpression(cursor, begin);
    } else if (cursor.accept(".")) {
        result.groups.push_back({.negative = true, .ranges = {{'\n', '\n'}, {'\r', '\r'}}});
    } else {
        CharacterGroup& group = result.groups.emplace_back();
        if (const std::optional<char32_t> character = parseCharacterOrEscape(cursor, group)) {
            group.ranges.push_back({*character, *character});
        }
    }
    result.text = cursor.since(begin);
    return result;
}

} // namespace xsd::regex
