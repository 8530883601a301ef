#include "xml/tag_scanner.h"

#include "support/text.h"

#include <algorithm>
#include <array>

namespace xsd::xml {
namespace {

struct OpaqueSyntax {
    std::string_view opener;
    std::string_view closer;
};

constexpr std::array<OpaqueSyntax, 3> opaqueSyntaxes{{{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}}};

/// Where the opaque markup at `open` ends: `open` itself if there is none, and npos if it is never closed.
std::size_t endOfOpaqueMarkup(std::string_view text, std::size_t open) {
    for (const auto& [opener, closer] : opaqueSyntaxes) {
        if (text.substr(open).starts_with(opener)) {
            const std::size_t found = text.find(closer, open + opener.size());
            return found == npos ? npos : found + closer.size();
        }
    }
    return open;
}

bool endsTagName(char byte) {
    return static_cast<unsigned char>(byte) <= ' ' || byte == '/' || byte == '>' || byte == '<';
}

std::size_t afterWhiteSpace(std::string_view text, std::size_t from) {
    return std::min(text.find_first_not_of(" \t\r\n", from), text.size());
}

Tag tagAt(std::string_view text, std::size_t open) {
    const bool isEnd = text.substr(open).starts_with("</");
    const std::size_t nameBegin = open + (isEnd ? 2 : 1);
    std::size_t at = nameBegin;
    while (at < text.size() && !endsTagName(text[at])) {
        ++at;
    }
    const Span name{nameBegin, at};

    // No value may hold a '<', so one ends a half-typed tag even inside quotes.
    char delimiter = 0;
    for (; at < text.size() && text[at] != '<'; ++at) {
        const char byte = text[at];
        if (delimiter != 0) {
            delimiter = byte == delimiter ? '\0' : delimiter;
        } else if (byte == '"' || byte == '\'') {
            delimiter = byte;
        } else if (byte == '>') {
            const Tag::Kind opening = text[at - 1] == '/' ? Tag::Kind::Empty : Tag::Kind::Start;
            return {isEnd ? Tag::Kind::End : opening, {open, at + 1}, name};
        }
    }
    return {Tag::Kind::Unfinished, {open, at}, name};
}

} // namespace

std::optional<Tag> nextTag(std::string_view text, std::size_t from) {
    for (std::size_t open = text.find('<', from); open != npos; open = text.find('<', from)) {
        from = endOfOpaqueMarkup(text, open);
        if (from != open) {
            continue;
        }
        const bool isDeclaration = text.substr(open).starts_with("<!");
        if (!isDeclaration) {
            return tagAt(text, open);
        }
        ++from;
    }
    return std::nullopt;
}

std::size_t opaqueMarkupLength(std::string_view text) {
    return std::min(endOfOpaqueMarkup(text, 0), text.size());
}

bool endsInOpaqueMarkup(std::string_view text) {
    for (std::size_t open = text.find('<'); open != npos;) {
        const std::size_t end = endOfOpaqueMarkup(text, open);
        if (end == npos) {
            return true;
        }
        open = text.find('<', std::max(end, open + 1));
    }
    return false;
}

Span rawNameAt(std::string_view text, std::size_t from) {
    return {from, std::min(text.find_first_of(" \t\r\n/<>=\"'", from), text.size())};
}

RawAttribute rawAttributeAt(std::string_view text, std::size_t from) {
    RawAttribute attribute{.name = rawNameAt(text, afterWhiteSpace(text, from))};
    std::size_t at = afterWhiteSpace(text, attribute.name.end);
    attribute.hasEquals = text.substr(at).starts_with('=');
    if (attribute.hasEquals) {
        at = afterWhiteSpace(text, at + 1);
    }
    attribute.value = {at, at};
    if (attribute.hasEquals && at < text.size() && (text[at] == '"' || text[at] == '\'')) {
        attribute.quote = text[at];
        attribute.value = {at + 1, std::min(text.find(attribute.quote, at + 1), text.size())};
    }
    return attribute;
}

} // namespace xsd::xml
