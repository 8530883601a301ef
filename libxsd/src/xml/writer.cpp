#include "xml/writer.h"

#include "support/text.h"
#include "xml/characters.h"
#include "xml/tag_scanner.h"

#include <algorithm>

namespace xsd::xml {
namespace {

void appendMarkup(std::string& out, const Markup& markup, const Layout& layout, const std::string& indentation) {
    if (!markup.verbatim.empty()) {
        out += reindented(markup.verbatim, markup.verbatimIndentation, indentation);
        return;
    }
    out += '<' + markup.name;
    for (const auto& [name, value] : markup.attributes) {
        out += ' ' + name + '=' + layout.quote + escapedFor(layout.quote, value) + layout.quote;
    }
    if (markup.text.empty() && markup.children.empty()) {
        out += "/>";
        return;
    }
    out += '>' + escapedFor(0, markup.text);
    const std::string inner = indentation + layout.step;
    for (const Markup& child : markup.children) {
        out += layout.lineEnding + inner;
        appendMarkup(out, child, layout, inner);
    }
    out += (markup.children.empty() ? "" : layout.lineEnding + indentation) + "</" + markup.name + '>';
}

/// The length of the value, CDATA section, instruction or text at the start, in which white space counts.
std::size_t significantLength(std::string_view rest, bool inTag) {
    if (inTag) {
        if (rest.front() != '"' && rest.front() != '\'') {
            return 0;
        }
        const std::size_t closing = rest.find(rest.front(), 1);
        return closing == npos ? rest.size() : closing + 1;
    }
    if (const std::size_t length = opaqueMarkupLength(rest); length > 0) {
        return length;
    }
    const std::string_view text = rest.substr(0, rest.find('<'));
    return trimmed(text).empty() ? 0 : text.size();
}

} // namespace

Markup& Markup::set(std::string attribute, std::string value) {
    attributes.emplace_back(std::move(attribute), std::move(value));
    return *this;
}

const std::string* Markup::find(std::string_view attribute) const {
    const auto found = std::ranges::find_if(attributes, [&](const auto& each) { return each.first == attribute; });
    return found != attributes.end() ? &found->second : nullptr;
}

std::string write(const Markup& markup, const Layout& layout, const std::string& indentation) {
    std::string out;
    appendMarkup(out, markup, layout, indentation);
    return out;
}

std::string writeDocument(const Markup& root) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + write(root) + '\n';
}

std::string escapedFor(char quote, std::string_view text) {
    std::string out;
    for (const char c : text) {
        const bool isSpecial = quote != 0 ? c == quote || c == '\t' || c == '\n' : c == '>' && out.ends_with("]]");
        if (isSpecial || c == '&' || c == '<' || c == '\r') {
            out += escaped({&c, 1});
        } else {
            out += c;
        }
    }
    return out;
}

std::string reindented(std::string_view markup, std::string_view from, std::string_view to) {
    std::string out;
    for (bool inTag = false; !markup.empty();) {
        if (const std::size_t length = significantLength(markup, inTag); length > 0) {
            out += markup.substr(0, length);
            markup.remove_prefix(length);
            continue;
        }
        const char c = markup.front();
        out += c;
        markup.remove_prefix(1);
        inTag = c == '<' || (inTag && c != '>');
        const bool startsLine = (c == '\n' || c == '\r') && !markup.starts_with('\n') && !markup.starts_with('\r');
        if (startsLine && markup.starts_with(from)) {
            markup.remove_prefix(from.size());
            out += to;
        }
    }
    return out;
}

} // namespace xsd::xml
