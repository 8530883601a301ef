#pragma once

#include "datatypes/datatype.h"

namespace xsd::datatypes {

/// Gives meaning to the value of a facet that applies to `base`. Reports a value that has none.
/// An enumeration is checked against the whole base; a bound only against its lexical space.
std::optional<Facet> readFacet(const WrittenFacet& written, const Datatype& base, Speller& speller, Reporter& reporter);

/// The facet of a built-in type or a list.
Facet whiteSpaceFacet(WhiteSpace mode, bool fixed);

/// "maxLength-valid-restriction" and the like.
std::string validRestrictionRule(FacetKind kind);

/// Reports a facet whose value is not one of the base type.
void reportNotInBase(FacetKind kind, Place place, const Failure& failure, Reporter& reporter);

} // namespace xsd::datatypes
