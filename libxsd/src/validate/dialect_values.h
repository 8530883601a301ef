#pragma once

#include "model/components.h"

#include <string_view>

/// Default and fixed values under the drafts of XSD, which treat them as strings.
namespace xsd::validation {

/// Whether an element with this text takes the default or fixed value of its declaration.
bool takesSuppliedValue(const model::ElementDeclaration& declaration, const datatypes::Datatype& type,
                        std::string_view text);

/// Whether the text is the fixed string of a declaration in one of the drafts.
bool matchesFixedString(const model::Component& declaration, const model::ValueConstraint& fixed,
                        const datatypes::Datatype& type, std::string_view text);

} // namespace xsd::validation
