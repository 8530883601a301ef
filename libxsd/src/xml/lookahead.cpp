#include "xml/lookahead.h"

#include "xml/tag_scanner.h"

namespace xsd::xml {
namespace {

std::optional<Tag> findUnmatchedEndTag(std::string_view text) {
    std::size_t depth = 0;
    for (auto tag = nextTag(text, 0); tag; tag = nextTag(text, tag->span.end)) {
        if (tag->kind == Tag::Kind::Start) {
            ++depth;
        } else if (tag->isClosing()) {
            if (depth == 0) {
                return tag;
            }
            --depth;
        }
    }
    return std::nullopt;
}

/// The blanks before `offset`, if nothing else is on its line before it.
std::optional<std::size_t> indentationAt(std::string_view text, std::size_t offset) {
    const std::size_t last = text.substr(0, offset).find_last_not_of(" \t");
    if (last == std::string_view::npos || (text[last] != '\n' && text[last] != '\r')) {
        return std::nullopt;
    }
    return offset - last - 1;
}

} // namespace

std::optional<std::size_t> findSiblingByIndentation(std::string_view text, Span element) {
    const std::size_t own = indentationAt(text, element.begin - 1).value_or(0);
    if (own == 0) {
        return std::nullopt;
    }
    for (std::size_t tag = text.find('<', element.begin); tag < element.end; tag = text.find('<', tag + 1)) {
        const bool isStartTag = text.substr(tag + 1, 1).find_first_of("/!?") == std::string_view::npos;
        if (isStartTag && indentationAt(text, tag).value_or(own + 1) <= own) {
            return tag;
        }
    }
    return std::nullopt;
}

std::optional<std::string_view> Lookahead::nextUnmatchedEndTag(std::string_view text) {
    const std::string_view window = text.substr(0, budget_ / 4);
    const std::optional<Tag> tag = findUnmatchedEndTag(window);
    budget_ -= tag ? tag->span.end : window.size();
    if (tag) {
        return window.substr(tag->name.begin, tag->name.size());
    }
    const bool sawAll = window.size() == text.size();
    return sawAll ? std::optional(std::string_view()) : std::nullopt;
}

} // namespace xsd::xml
