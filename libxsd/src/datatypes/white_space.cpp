#include "datatypes/datatype.h"

#include "support/text.h"

#include <algorithm>
#include <cstring>

namespace xsd::datatypes {
namespace {

bool isTabOrLineBreak(char c) {
    return c != ' ' && isXmlSpace(c);
}

constexpr std::uint64_t eachByte = 0x0101010101010101;

std::uint64_t wordAt(std::string_view text, std::size_t offset) {
    std::uint64_t word = 0;
    std::memcpy(&word, text.data() + offset, sizeof word);
    return word;
}

bool hasByteBelow(std::uint64_t word, std::uint8_t limit) {
    return ((word - eachByte * limit) & ~word & (eachByte * 0x80)) != 0;
}

/// Whether the eight bytes at `offset` hold a control character or the first of two spaces. It reads nine.
bool mayNeedCollapsing(std::string_view text, std::size_t offset) {
    constexpr std::uint64_t spaces = eachByte * ' ';
    const std::uint64_t word = wordAt(text, offset);
    return hasByteBelow(word, ' ') || hasByteBelow((word ^ spaces) | (wordAt(text, offset + 1) ^ spaces), 1);
}

bool isCollapsed(std::string_view trimmedText) {
    std::size_t i = 0;
    while (i + 8 < trimmedText.size() && !mayNeedCollapsing(trimmedText, i)) {
        i += 8;
    }
    for (; i < trimmedText.size(); ++i) {
        const char c = trimmedText[i];
        if (static_cast<unsigned char>(c) <= ' ' && (isTabOrLineBreak(c) || (c == ' ' && trimmedText[i + 1] == ' '))) {
            return false;
        }
    }
    return true;
}

} // namespace

std::string_view normalize(std::string_view text, WhiteSpace mode, std::string& buffer) {
    if (mode == WhiteSpace::Collapse) {
        text = trimmed(text);
        if (!isCollapsed(text)) {
            buffer = collapsed(text);
            return buffer;
        }
    } else if (mode == WhiteSpace::Replace && std::ranges::any_of(text, isTabOrLineBreak)) {
        buffer = text;
        std::ranges::replace_if(buffer, isTabOrLineBreak, ' ');
        return buffer;
    }
    return text;
}

} // namespace xsd::datatypes
