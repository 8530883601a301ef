#pragma once

#include "assist/assessed_document.h"

/// The links within an instance: from an IDREF to its ID, and from a keyref to its key.
namespace xsd::assist {

/// An element, or one of its attributes.
struct ElementOrAttribute {
    const xml::Element* element = nullptr;
    const xml::Attribute* attribute = nullptr;

    Span nameSpan() const { return attribute != nullptr ? attribute->nameSpan : element->nameSpan; }
    Span valueSpan() const { return attribute != nullptr ? attribute->valueSpan : element->firstText; }
    std::string_view text() const;
};

/// The IDs or the fields of keys whose values the item could refer to.
std::vector<ElementOrAttribute> possibleTargetsOf(const AssessedDocument& document, const ElementOrAttribute& item);

/// Where the ID or key stands that the value at the offset does refer to.
std::optional<Span> targetAt(const AssessedDocument& document, std::size_t offset);

} // namespace xsd::assist
