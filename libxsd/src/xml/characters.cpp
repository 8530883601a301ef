#include "xml/characters.h"

#include "support/text.h"

#include <array>

namespace xsd::xml {
namespace {

char32_t step(std::string_view text, std::size_t& offset) {
    const auto byte = static_cast<unsigned char>(text[offset]);
    if (byte >= 0x80) {
        return nextCharacter(text, offset);
    }
    ++offset;
    return byte;
}

/// Steps over the name characters of ASCII, but for the colon.
std::size_t skipPlainNameBytes(std::string_view text, std::size_t offset) {
    static constexpr std::array<bool, 256> isPlain = [] {
        std::array<bool, 256> table{};
        for (char32_t byte = 0; byte < 0x80; ++byte) {
            table[byte] = byte != ':' && isNameChar(byte);
        }
        return table;
    }();
    while (offset < text.size() && isPlain[static_cast<unsigned char>(text[offset])]) {
        ++offset;
    }
    return offset;
}

/// The length of the NCName at the start of the text; 0 if there is none.
std::size_t ncNameLength(std::string_view text) {
    std::size_t length = 0;
    if (text.empty() || text.front() == ':' || !isNameStartChar(step(text, length))) {
        return 0;
    }
    while (true) {
        length = skipPlainNameBytes(text, length);
        std::size_t next = length;
        if (length == text.size() || text[length] == ':' || !isNameChar(step(text, next))) {
            return length;
        }
        length = next;
    }
}

} // namespace

bool isNmtoken(std::string_view text) {
    std::size_t offset = skipPlainNameBytes(text, 0);
    while (offset < text.size()) {
        if (!isNameChar(step(text, offset))) {
            return false;
        }
    }
    return !text.empty();
}

bool isName(std::string_view text) {
    std::size_t offset = 0;
    return isNmtoken(text) && isNameStartChar(step(text, offset));
}

bool isNCName(std::string_view text) {
    return !text.empty() && ncNameLength(text) == text.size();
}

bool isQName(std::string_view text) {
    return splitQName(text).has_value();
}

std::string escaped(std::string_view text) {
    constexpr std::string_view special = "&<>\"'\t\n\r";
    constexpr std::array references = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#9;", "&#10;", "&#13;"};
    std::string result;
    for (const char c : text) {
        if (const std::size_t index = special.find(c); index != std::string_view::npos) {
            result += references[index];
        } else {
            result += c;
        }
    }
    return result;
}

std::optional<QNameParts> splitQName(std::string_view text) {
    const std::size_t length = ncNameLength(text);
    if (length == 0) {
        return std::nullopt;
    }
    if (length == text.size()) {
        return QNameParts{{}, text};
    }
    if (text[length] != ':') {
        return std::nullopt;
    }
    const QNameParts parts{text.substr(0, length), text.substr(length + 1)};
    return isNCName(parts.local) ? std::optional(parts) : std::nullopt;
}

} // namespace xsd::xml
