#pragma once

#include "xsd/source.h"

#include <cstddef>
#include <optional>
#include <string_view>

namespace xsd::xml {

/// Peeks at the text after a fault, to choose the repair that the rest of the document agrees with.
class Lookahead {
public:
    /// The name in the first end tag of `text` that has no start tag there. Empty if there is no such tag;
    /// nothing if it is too far to tell.
    std::optional<std::string_view> nextUnmatchedEndTag(std::string_view text);

private:
    /// Shared by all faults of a document, so that many of them cannot make the work quadratic.
    std::size_t budget_ = std::size_t{64} << 20;
};

/// For an element that spans from its name to where it had to be closed: the first start tag in it that begins a line
/// and is indented no more than the element is.
std::optional<std::size_t> findSiblingByIndentation(std::string_view text, Span element);

} // namespace xsd::xml
