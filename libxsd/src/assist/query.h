#pragma once

#include "assist/assessed_document.h"

namespace xsd::assist {

struct QueryResult {
    struct Entry {
        std::string text;
        /// The name of an element or attribute, or of the element that holds another node. Unset for a value.
        std::optional<Span> span;
    };

    std::vector<Entry> entries;
    Message error;
};

/// Evaluates XPath 2.0 from the document node, with the prefixes and the default namespace of the root.
/// With a schema, values are typed.
QueryResult evaluateXPath(const DocumentContext& subject, const std::string& expression);

} // namespace xsd::assist
