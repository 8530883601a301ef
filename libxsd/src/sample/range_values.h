#pragma once

#include "datatypes/datatype.h"

#include <string>
#include <vector>

namespace xsd::generate {

/// Values a step or less to either side of a number, date, time or duration, the largest steps first.
std::vector<datatypes::Value> neighboursOf(const datatypes::Value& value);

/// Ways to write the value, or one close to it, for a type that may allow fewer digits or want a time zone.
std::vector<std::string> spellingsOf(const datatypes::Value& value);

/// Whether the text has the form of an atomic type and lies within its bounds, whatever its other facets say.
bool isWithinBounds(const datatypes::Datatype& type, const std::string& text);

/// Texts that are likely to lie within the type's bounds, however narrow: between them, and then beside each.
std::vector<std::string> valuesWithinBounds(const datatypes::Datatype& type, std::size_t variant);

} // namespace xsd::generate
