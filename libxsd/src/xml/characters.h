#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace xsd::xml {

enum class XmlVersion { Xml10, Xml11 };

/// The production Char: what a document can hold, if need be as a character reference.
constexpr bool isChar(char32_t c, XmlVersion version = XmlVersion::Xml10) {
    if (c < 0x20) {
        return version == XmlVersion::Xml11 ? c != 0 : c == '\t' || c == '\n' || c == '\r';
    }
    return c <= 0xD7FF || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
}

/// The control characters that XML 1.1 accepts only as references.
constexpr bool isRestrictedChar(char32_t c) {
    return (c < 0x20 && !isChar(c)) || (c >= 0x7F && c <= 0x9F && c != 0x85);
}

/// Names are the same in the fifth edition of XML 1.0 and in XML 1.1.
constexpr bool isNameStartChar(char32_t c) {
    if (c < 0x80) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == ':';
    }
    if (c < 0x2000) {
        return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7) || (c >= 0x370 && c != 0x37E);
    }
    return c == 0x200C || c == 0x200D || (c >= 0x2070 && c <= 0x218F) || (c >= 0x2C00 && c <= 0x2FEF) ||
           (c >= 0x3001 && c <= 0xD7FF) || (c >= 0xF900 && c <= 0xFDCF) || (c >= 0xFDF0 && c <= 0xFFFD) ||
           (c >= 0x10000 && c <= 0xEFFFF);
}

constexpr bool isNameChar(char32_t c) {
    return isNameStartChar(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7 ||
           (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
}

// These take UTF-8, and do not trim it.
bool isName(std::string_view text);
bool isNCName(std::string_view text);
bool isNmtoken(std::string_view text);
bool isQName(std::string_view text);

/// The text as it must be written in content or in an attribute value, with either kind of quotes.
std::string escaped(std::string_view text);

struct QNameParts {
    /// Empty if there is none.
    std::string_view prefix;
    std::string_view local;
};

/// Nothing if the text is not a QName.
std::optional<QNameParts> splitQName(std::string_view text);

} // namespace xsd::xml
