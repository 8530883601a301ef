#pragma once

#include "xml/tag_scanner.h"

#include <optional>
#include <string_view>
#include <vector>

namespace xsd::assist {

// A quick look at the tags near the caret, between two keys. It accepts any text, also a piece cut from a document.

using xml::nextTag;
using xml::Tag;

/// The start and end tag of the element in one of whose tags `offset` lies. Empty if that tag has no partner.
std::vector<Tag> tagPairAt(std::string_view text, std::size_t offset);

/// The innermost start tag that is still open at the end of `text`, or the tag that the text breaks off in.
std::optional<Tag> lastOpenTag(std::string_view text);

} // namespace xsd::assist
