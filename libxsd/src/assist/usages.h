#pragma once

#include "assist/assessed_document.h"
#include "support/place.h"

namespace xsd::assist {

/// The component that the QName at an offset of a schema document refers to; null if there is no such name.
const model::Component* referredToAt(const model::Schema& schema, const Source& source, std::size_t offset);

/// The same, or else the component whose own name is there.
const model::Component* namedAt(const model::Schema& schema, const Source& source, std::size_t offset);

/// The document that the schemaLocation at the offset leads to, or null.
const model::SchemaDocument* locatedAt(const model::Schema& schema, const Source& source, std::size_t offset);

/// The references to a component, the steps of identity constraints that select it, and its uses in the instances.
/// They are in the order of their files.
std::vector<Location> usagesOf(const model::Schema& schema, const model::Component& component,
                               const std::vector<DocumentContext>& instances);

} // namespace xsd::assist
