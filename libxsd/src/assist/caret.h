#pragma once

#include <xsd/source.h>

#include <string>

namespace xsd::assist {

/// What is being typed at a caret, read from the bytes alone, since the markup there is seldom whole.
struct Caret {
    enum class In : std::uint8_t { Content, TagName, AttributeName, AttributeValue, EndTag, Elsewhere };

    In in = In::Content;
    std::size_t offset = 0;
    /// The name or value that the caret is in. It may be empty.
    Span word;
    /// Where the tag around the caret begins.
    std::size_t tag = 0;
    /// The tag has its '>', the attribute's name its value, or the value its closing quote.
    bool isWhole = false;
    /// In a value, the name of its attribute and its quote.
    std::string attribute;
    char quote = '"';
    /// The document with the half-typed part completed or left out. Offsets up to the tag's name are the same in it.
    std::string mended;
};

Caret caretAt(std::string_view text, std::size_t offset);

} // namespace xsd::assist
