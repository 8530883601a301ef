#pragma once

#include "datatypes/datatype.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace xsd::comparison {

using TextTest = std::function<bool(const std::string&)>;

/// A text that `inner` accepts, `outer` refuses and `isWanted` holds for, if one is found.
std::optional<std::string> findRefusedValue(const datatypes::Datatype& inner, const datatypes::Datatype& outer,
                                            const TextTest& isWanted);

/// Texts that may mean the same, and that `outer` may take differently.
std::vector<std::string> spellingsOf(const std::string& text, const datatypes::Datatype& outer);

/// Another way to write a fixed value, which `inner` accepts and `outer` refuses.
std::optional<std::string> findRefusedSpelling(const std::string& fixed, const datatypes::Datatype& inner,
                                               const datatypes::Datatype& outer);

} // namespace xsd::comparison
