#pragma once

#include "xml/tree.h"
#include "xml/writer.h"

#include <optional>
#include <string>

/// How a document is laid out, so that what is added to it looks the same.
namespace xsd::assist {

xml::Layout layoutOf(const xml::Document& document);

/// The blanks before `offset`, if nothing else stands before it on its line.
std::optional<std::string> indentationBefore(const Source& source, std::size_t offset);

/// The blanks that the line of `offset` starts with.
std::string indentationOfLine(const Source& source, std::size_t offset);

/// Where the white space that ends at `offset` begins.
std::size_t startOfSpaceBefore(std::string_view text, std::size_t offset);

/// Just after the last attribute or namespace declaration, or else after the name.
std::size_t endOfAttributes(const xml::Element& element);

inline const Source& sourceOf(const xml::Element& element) {
    return *element.document->source();
}

/// Whether `inner` is `outer` or stands in it.
bool isWithin(const xml::Element& inner, const xml::Element& outer);

/// The element and its descendants, in document order.
std::span<const xml::Element* const> subtreeOf(const xml::Element& element);

/// Null for the first child.
const xml::Element* previousSibling(const xml::Element& element);

} // namespace xsd::assist
