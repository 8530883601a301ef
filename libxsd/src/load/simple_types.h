#pragma once

#include "load/context.h"

#include <span>

namespace xsd::datatypes {
struct WrittenFacet;
}

namespace xsd::load {

void defineSimpleType(Context& context, Site site, model::SimpleType& type);

const model::SimpleType& buildAnonymousSimpleType(Context& context, Site site, const model::Component& parent);

/// The content type that the xs:restriction in an xs:simpleContent makes of the inherited one.
const model::SimpleType& restrictSimpleContent(Context& context, Site site, const model::SimpleType& inherited,
                                               const model::ComplexType& owner);

// These three give a type all the properties that follow from its parts.
void makeRestriction(Context& context, model::SimpleType& type, const model::SimpleType& base,
                     std::span<const datatypes::WrittenFacet> facets);
void makeList(Context& context, model::SimpleType& type, const model::SimpleType& itemType);
void makeUnion(Context& context, model::SimpleType& type, std::vector<const model::SimpleType*> memberTypes);

} // namespace xsd::load
