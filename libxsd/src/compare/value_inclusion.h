#pragma once

#include "datatypes/datatype.h"
#include "regex/language.h"

#include <optional>
#include <string>
#include <vector>

namespace xsd::comparison {

/// Whether their definitions show that `outer` accepts every text that `inner` does.
bool provesSubset(const datatypes::Datatype& inner, const datatypes::Datatype& outer);

/// Whether all values of `inner` satisfy a facet of a type with the same primitive. Patterns are left out.
bool implies(const datatypes::Datatype& inner, const datatypes::Facet& facet);

/// Whether all normalised texts of the type match.
bool alwaysMatches(const datatypes::Datatype& type, const std::string& pattern);

/// The patterns of one step of derivation.
struct PatternStep {
    /// Joined as alternatives.
    std::string text;
    const datatypes::Facet* first = nullptr;
};

std::vector<PatternStep> patternsOf(const datatypes::Datatype& type);

/// Patterns that each match all of the type's normalised texts.
std::vector<std::string> knownPatterns(const datatypes::Datatype& type);

regex::Difference differenceOf(const std::string& first, const std::string& second);

std::optional<std::uint64_t> mostLength(const datatypes::Datatype& type);

} // namespace xsd::comparison
