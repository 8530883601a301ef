#pragma once

#include "datatypes/datatype.h"

namespace xsd::datatypes {

/// The facets of one restriction of `base` that meet every constraint on facets. Each of the others is reported once.
std::vector<Facet> soundFacets(const Datatype& base, std::span<const WrittenFacet> written, Reporter& reporter);

} // namespace xsd::datatypes
