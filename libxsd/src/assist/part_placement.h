#pragma once

#include "assist/editing.h"
#include "assist/structure.h"

#include <functional>
#include <string_view>

namespace xsd::assist {

/// Makes the markup of a part, once it is known in or beside which element it will stand.
using MarkupMaker = std::function<xml::Markup(const xml::Element& scope)>;

/// Whether the tag is that of a particle, an attribute, an identity constraint or an assertion.
bool isPartTag(std::string_view tag);

/// Inserts a part with that tag in or beside `target`, or else at the nearest place where XSD allows it. A type and a
/// compositor are made around it if need be.
void placePart(EditBuilder& editing, std::string_view tag, const model::Component& target, Where where,
               MarkupMaker make);

} // namespace xsd::assist
