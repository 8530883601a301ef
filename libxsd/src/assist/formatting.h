#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"

namespace xsd::assist {

/// Puts each child on a line of its own, indented in the manner of the file, within `range`. It leaves the content
/// of an element alone where white space may count: by its type or xml:space, or because it has text.
Change format(const DocumentContext& context, Span range);

/// Makes a comment of the selection or, if that is empty, of its line. In a comment, takes that away.
Change toggleComment(const std::shared_ptr<const Source>& source, Span selection);

} // namespace xsd::assist
