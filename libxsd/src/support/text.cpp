#include "support/text.h"

#include <algorithm>
#include <bit>

namespace xsd {

std::vector<std::string_view> tokens(std::string_view text) {
    std::vector<std::string_view> result;
    for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(text, isXmlSpace) - text.begin());
        result.push_back(text.substr(0, length));
        text.remove_prefix(length);
    }
    return result;
}

std::string collapsed(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (const char c : trimmed(text)) {
        if (!isXmlSpace(c)) {
            result += c;
        } else if (result.back() != ' ') {
            result += ' ';
        }
    }
    return result;
}

std::string withLineEnding(std::string_view text, std::string_view lineEnding) {
    std::string result;
    for (std::size_t end = text.find_first_of("\r\n"); end != npos; end = text.find_first_of("\r\n")) {
        result.append(text.substr(0, end)).append(lineEnding);
        text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
    }
    return result.append(text);
}

bool contains(const std::vector<std::string_view>& words, std::string_view word) {
    return std::ranges::find(words, word) != words.end();
}

std::string asciiLowercase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string asciiUppercase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return result;
}

std::size_t characterCount(std::string_view utf8) {
    return utf8.size() - static_cast<std::size_t>(std::ranges::count_if(utf8, isContinuationByte));
}

char32_t nextCharacter(std::string_view utf8, std::size_t& offset) {
    constexpr char32_t replacement = 0xFFFD;
    const auto lead = static_cast<unsigned char>(utf8[offset++]);
    if (lead < 0x80) {
        return lead;
    }
    const int length = std::countl_one(lead);
    if (length < 2 || length > 4) {
        return replacement;
    }
    char32_t character = lead & (0x7FU >> length);
    for (int i = 1; i < length; ++i) {
        if (offset == utf8.size() || !isContinuationByte(utf8[offset])) {
            return replacement;
        }
        character = (character << 6) | (static_cast<unsigned char>(utf8[offset++]) & 0x3FU);
    }
    return character > 0x10FFFF ? replacement : character;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const int continuations = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
    text += static_cast<char>((0xFF80U >> continuations) | (character >> (6 * continuations)));
    for (int i = continuations - 1; i >= 0; --i) {
        text += static_cast<char>(0x80U | ((character >> (6 * i)) & 0x3FU));
    }
}

} // namespace xsd
