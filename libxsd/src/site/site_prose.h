#pragma once

#include "xml/tree.h"

#include <string>
#include <string_view>

/// The HTML documentation of a schema.
namespace xsd::generate::site {

/// Escaped for HTML content. Bytes that are not UTF-8, as a file's name may have, become U+FFFD.
std::string html(std::string_view text);

/// The xs:annotation of an element of a schema document, or null. `element` may be null.
const xml::Element* annotationOf(const xml::Element* element);

/// An xs:annotation as HTML. XHTML keeps its structure as far as a list of harmless elements allows; other elements
/// become labelled fields. The result runs no script and loads nothing.
std::string proseOf(const xml::Element& annotation);

} // namespace xsd::generate::site
