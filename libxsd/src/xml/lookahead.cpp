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

} // namespace

std::optional<std::string_view> Lookahead::nextUnmatchedEndTag(std::string_view text) {
    const std::string_view window = text.substr(0, budget_ / 4);
    std::string_view unread = window;
    const std::optional<std::string_view> name = findUnmatchedEndTag(unread);
    budget_ -= window.size() - unread.size();
    return name || window.size() < text.size() ? name : std::string_view();
}

} // namespace xsd::xml
