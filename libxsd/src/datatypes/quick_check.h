#pragma once

#include "datatypes/definition.h"

namespace xsd::datatypes {

/// The quickest function that gives the verdict of assess() for a type.
Datatype::Check chooseCheck(const Definition& type);

bool isUnconstrained(const Definition& type);

} // namespace xsd::datatypes
