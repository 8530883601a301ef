#pragma once

#include "model/components.h"
#include "xsd/diagnostic.h"

#include <string>

namespace xsd::model {

/// The nearest component, starting with this one, that stands at the top level.
const Component& globalOwner(const Component& component);

/// The name with the prefix that the component's own document gives it; "xs:" for built-in types. Empty if anonymous.
std::string displayName(const Component& component);

/// For use in a sentence: "element 'po:item'", "type 'xs:int'", "the type of element 'qty'".
Message describe(const Component& component);

/// "any namespace", "namespace 'urn:a' or no namespace", "a namespace other than 'urn:a'".
Message describe(const NamespaceConstraint& constraint);

/// The text of the component's xs:documentation, with paragraphs separated by blank lines.
std::string documentation(const Component& component);

} // namespace xsd::model
