#pragma once

#include "xsd/source.h"

#include <cstddef>
#include <optional>
#include <string_view>

// Finds tags in raw text without parsing it. It accepts any text, also half-typed markup or a piece cut from a
// document, and reports nothing. Comments, CDATA sections and processing instructions are called opaque here, because
// what looks like a tag in them is none.

namespace xsd::xml {

struct Tag {
    enum class Kind { Start, End, Empty, Unfinished };

    Kind kind = Kind::Unfinished;
    Span span;
    Span name;

    /// It begins with "</", whether or not it is finished.
    bool isClosing() const { return name.begin == span.begin + 2; }
};

/// The first tag that begins at or after `from`, outside opaque markup.
std::optional<Tag> nextTag(std::string_view text, std::size_t from);

/// The length of the opaque markup that `text` starts with: 0 if there is none, and all of it if that is never closed.
std::size_t opaqueMarkupLength(std::string_view text);

/// Whether the text breaks off inside opaque markup.
bool endsInOpaqueMarkup(std::string_view text);

/// As much of an attribute as has been written.
struct RawAttribute {
    /// It may be empty.
    Span name;
    bool hasEquals = false;
    /// The opening quote. Zero if there is none, and then `value` is empty and lies where it was expected.
    char quote = 0;
    /// Up to the closing quote, or else to the end of the text.
    Span value;
};

/// The name of an element or attribute that starts at `from` in a start tag. It may be empty.
Span rawNameAt(std::string_view text, std::size_t from);

/// The attribute after any white space at `from`. The text must end no later than the next '<'.
RawAttribute rawAttributeAt(std::string_view text, std::size_t from);

} // namespace xsd::xml
