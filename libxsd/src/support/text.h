#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {

inline constexpr std::size_t npos = std::string_view::npos;

constexpr bool isXmlSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

constexpr bool isContinuationByte(char c) {
    return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isXmlSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isXmlSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// The runs of text between white space.
std::vector<std::string_view> tokens(std::string_view text);

/// Trims, and turns each run of white space into one space.
std::string collapsed(std::string_view text);

/// The text with each of its line endings replaced by that one.
std::string withLineEnding(std::string_view text, std::string_view lineEnding);

bool contains(const std::vector<std::string_view>& words, std::string_view word);

std::string asciiLowercase(std::string_view text);
std::string asciiUppercase(std::string_view text);

std::size_t characterCount(std::string_view utf8);

/// Decodes the character at `offset` and steps past it. A malformed byte gives U+FFFD.
char32_t nextCharacter(std::string_view utf8, std::size_t& offset);

void appendUtf8(std::string& text, char32_t character);

} // namespace xsd
