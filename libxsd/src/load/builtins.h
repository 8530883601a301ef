#pragma once

#include "xsd/options.h"

#include <string_view>

namespace xsd::load {

class Context;

/// xs:anyType, the built-in simple types, and the xsi: attributes.
void addBuiltins(Context& context);

/// The xml: attributes that no loaded document has declared.
void addXmlAttributes(Context& context);

bool isBuiltinType(std::string_view localName, Version version);

} // namespace xsd::load
