#pragma once

#include "validate/instance.h"
#include "validate/plans.h"

#include <span>

namespace xsd::validation {

/// Reports the attributes that the type refuses, and the required ones that the tag lacks. One that was misspelt is
/// not reported as missing too.
void reportWrongAttributes(Instance& instance, const xml::Token& tag, const TypePlan& type,
                           std::span<const xml::Attribute* const> refused);

void reportUndeclaredAttribute(Instance& instance, const xml::Attribute& attribute, const model::Wildcard& wildcard);

/// `declared` is the type's own ID attribute, or null if the first ID also came through the wildcard.
void reportSecondId(Instance& instance, const xml::Token& tag, const xml::Attribute& attribute,
                    const model::AttributeDeclaration* declared);

void reportInconsistentAttribute(Instance& instance, const xml::Attribute& attribute,
                                 const model::AttributeDeclaration& global, const model::AttributeDeclaration& local);

} // namespace xsd::validation
