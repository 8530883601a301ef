#pragma once

#include "xsd/source.h"

#include <optional>
#include <string_view>
#include <vector>

namespace studio {

// A quick look at the tags near the caret, between two keys. It accepts any text, also a piece cut from a document.

struct Tag {
    enum class Kind { Start, End, Empty, Unfinished };

    Kind kind = Kind::Unfinished;
    xsd::Span span;
    xsd::Span name;
};

/// The first tag that begins at or after `from`, outside comments, CDATA sections and processing instructions.
std::optional<Tag> nextTag(std::string_view text, std::size_t from);

/// The start and end tag of the element in one of whose tags `offset` lies. Empty if that tag has no partner.
std::vector<Tag> tagPairAt(std::string_view text, std::size_t offset);

/// The innermost start tag that is still open at the end of `text`, or the tag that the text breaks off in.
std::optional<Tag> lastOpenTag(std::string_view text);

} // namespace studio
