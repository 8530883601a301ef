#pragma once

#include "datatypes/datatype.h"

namespace xsd::comparison {

/// Whether their definitions show that `outer` accepts every text that `inner` does.
bool provesSubset(const datatypes::Datatype& inner, const datatypes::Datatype& outer);

/// A text that `inner` accepts and `outer` refuses, if one is found.
std::optional<std::string> findRefusedValue(const datatypes::Datatype& inner, const datatypes::Datatype& outer,
                                            bool mayBeEmpty);

} // namespace xsd::comparison
