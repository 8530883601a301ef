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

} // namespace

bool isNmtoken(std::string_view text) {
    static constexpr std::array<bool, 256> asciiNameBytes = [] {
        std::array<bool, 256> table{};
        for (char32_t byte = 0; byte < 0x80; ++byte) {
            table[byte] = isNameChar(byte);
        }
        return table;
    }();
    std::size_t offset = 0;
    while (offset < text.size() && asciiNameBytes[static_cast<unsigned char>(text[offset])]) {
        ++offset;
    }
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
    return isName(text) && text.find(':') == std::string_view::npos;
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
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        return isName(text) ? std::optional(QNameParts{{}, text}) : std::nullopt;
    }
    const QNameParts parts{text.substr(0, colon), text.substr(colon + 1)};
    return isName(parts.prefix) && isNCName(parts.local) ? std::optional(parts) : std::nullopt;
}

} // namespace xsd::xml
