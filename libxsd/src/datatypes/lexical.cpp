#include "datatypes/lexical.h"

#include "datatypes/binary.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// Parts of one to eight letters and digits between hyphens, the first of letters only.
bool isLanguage(std::string_view text) {
    std::size_t partSize = 0;
    bool inFirstPart = true;
    for (const char c : text) {
        if (c == '-' && partSize > 0) {
            partSize = 0;
            inFirstPart = false;
            continue;
        }
        ++partSize;
        const bool isAllowed = isAsciiLetter(c) || (isDigit(c) && !inFirstPart);
        if (!isAllowed || partSize > 8) {
            return false;
        }
    }
    return partSize > 0;
}

bool isScheme(std::string_view text) {
    const auto isSchemeCharacter = [](char c) {
        return isAsciiLetter(c) || isDigit(c) || c == '+' || c == '-' || c == '.';
    };
    return !text.empty() && isAsciiLetter(text.front()) && std::ranges::all_of(text, isSchemeCharacter);
}

bool hasBadEscape(std::string_view text) {
    for (std::size_t at = text.find('%'); at != std::string_view::npos; at = text.find('%', at + 1)) {
        if (octetCount(text.substr(at + 1, 2), Builtin::HexBinary) != 1U) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<bool> parseBoolean(std::string_view text) {
    if (text == "true" || text == "1") {
        return true;
    }
    if (text == "false" || text == "0") {
        return false;
    }
    return std::nullopt;
}

UriFault findUriFault(std::string_view text) {
    if (hasBadEscape(text)) {
        return UriFault::Escape;
    }
    const std::size_t fragment = text.find('#');
    if (fragment != std::string_view::npos && text.find('#', fragment + 1) != std::string_view::npos) {
        return UriFault::SecondFragment;
    }
    text = text.substr(0, fragment);
    const auto delimiter = std::ranges::find_if(text, [](char c) { return c == ':' || c == '/' || c == '?'; });
    if (delimiter == text.end() || *delimiter != ':') {
        return UriFault::None;
    }
    if (!isScheme({text.begin(), delimiter})) {
        return UriFault::Scheme;
    }
    return delimiter + 1 == text.end() ? UriFault::NothingAfterScheme : UriFault::None;
}

bool isTextual(Builtin type) {
    return type <= Builtin::String || type == Builtin::AnyUri ||
           (type >= Builtin::NormalizedString && type <= Builtin::Entity);
}

bool isAnyText(Builtin type, Version version) {
    return type <= Builtin::String || type == Builtin::NormalizedString || type == Builtin::Token ||
           (type == Builtin::AnyUri && version == Version::Xsd11);
}

bool isValidText(std::string_view text, Builtin type, Version version) {
    switch (type) {
    case Builtin::AnyUri:
        return version == Version::Xsd11 || findUriFault(text) == UriFault::None;
    case Builtin::Language:
        return isLanguage(text);
    case Builtin::NmToken:
        return xml::isNmtoken(text);
    case Builtin::Name:
        return xml::isName(text);
    case Builtin::NcName:
    case Builtin::Id:
    case Builtin::IdRef:
    case Builtin::Entity:
        return xml::isNCName(text);
    default:
        return true;
    }
}

} // namespace xsd::datatypes
