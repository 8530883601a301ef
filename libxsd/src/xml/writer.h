#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace xsd::xml {

/// An element that is yet to be written. Names are given with their prefixes, and values without escapes.
struct Markup {
    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<Markup> children;
    /// It comes before the children.
    std::string text;
    /// Finished markup that is written instead of all the above, and the indentation that its first line had.
    std::string verbatim;
    std::string verbatimIndentation;

    Markup& set(std::string attribute, std::string value);
    /// Gives the child, until the next one is added.
    Markup& add(Markup child) { return children.emplace_back(std::move(child)); }
    /// Null if there is no such attribute.
    const std::string* find(std::string_view attribute) const;
};

struct Layout {
    /// Both empty for markup on one line.
    std::string lineEnding = "\n";
    std::string step = "  ";
    char quote = '"';
};

/// `indentation` is that of the first line, before which it is not written.
std::string write(const Markup& markup, const Layout& layout = {}, const std::string& indentation = {});

/// With an XML declaration, and a line ending at the end.
std::string writeDocument(const Markup& root);

/// Escapes no more than an attribute value between such quotes needs or, if `quote` is 0, content.
std::string escapedFor(char quote, std::string_view text);

/// Moves the later lines of some markup from one indentation to another, except within values and text.
std::string reindented(std::string_view markup, std::string_view from, std::string_view to);

} // namespace xsd::xml
