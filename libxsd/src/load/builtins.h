#pragma once

#include "xsd/options.h"

#include <string_view>

namespace xsd::load {

class BuildContext;

/// xs:anyType, the built-in simple types, and the xsi: attributes.
void addBuiltins(BuildContext& context);

/// The xml: attributes that no loaded document has declared.
void addXmlAttributes(BuildContext& context);

bool isBuiltinType(std::string_view localName, Version version);

} // namespace xsd::load
