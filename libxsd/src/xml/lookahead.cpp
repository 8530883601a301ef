#include "xml/lookahead.h"

namespace xsd::xml {
namespace {

void skipPast(std::string_view& text, std::string_view terminator) {
    const std::size_t found = text.find(terminator);
    text.remove_prefix(found == std::string_view::npos ? text.size() : found + terminator.size());
}

/// Moves past a start tag, and says whether it leaves an element open.
bool skipStartTag(std::string_view& text) {
    char delimiter = '\0';
    char previous = '\0';
    for (; !text.empty() && text.front() != '<'; text.remove_prefix(1)) {
        const char c = text.front();
        if (c == '>' && delimiter == '\0') {
            return previous != '/';
        }
        if (c == delimiter) {
            delimiter = '\0';
        } else if (delimiter == '\0' && (c == '"' || c == '\'')) {
            delimiter = c;
        }
        previous = c;
    }
    return false;
}

std::optional<std::string_view> findUnmatchedEndTag(std::string_view& text) {
    std::size_t depth = 0;
    for (skipPast(text, "<"); !text.empty(); skipPast(text, "<")) {
        if (text.starts_with("!--")) {
            skipPast(text, "-->");
        } else if (text.starts_with("![CDATA[")) {
            skipPast(text, "]]>");
        } else if (text.starts_with('?')) {
            skipPast(text, "?>");
        } else if (!text.starts_with('/')) {
            depth += skipStartTag(text) ? 1 : 0;
        } else if (depth-- == 0) {
            const std::string_view name = text.substr(1, text.find_first_of(" \t\r\n<>") - 1);
            text.remove_prefix(name.size());
            return name;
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
    std::string_view unread = window;
    const std::optional<std::string_view> name = findUnmatchedEndTag(unread);
    budget_ -= window.size() - unread.size();
    return name || window.size() < text.size() ? name : std::string_view();
}

} // namespace xsd::xml
