#pragma once

#include "present/components.h"

#include <optional>

/// What the toolbar says about the schema in force.
namespace xsd::present {

/// The element declaration or type by which a root could be validated if this component were chosen. It may be null.
const model::Component* startFor(const model::Component& selected);

/// For use in a sentence: "element 'po:item'", "the type of element 'qty'".
Message descriptionOf(const model::Component& component);

/// The language of the schema's main file, if that is older than XSD 1.0.
std::optional<Message> olderLanguageOf(const xsd::Schema& schema);

} // namespace xsd::present
