#pragma once

#include "load/build_context.h"

#include <span>

namespace xsd::datatypes {
struct WrittenFacet;
}

namespace xsd::load {

void defineSimpleType(BuildContext& context, NodeSite site, model::SimpleType& type);

const model::SimpleType& buildAnonymousSimpleType(BuildContext& context, NodeSite site, const model::Component& parent);

/// The content type that the xs:restriction in an xs:simpleContent makes of the inherited one.
const model::SimpleType& restrictSimpleContent(BuildContext& context, NodeSite site, const model::SimpleType& inherited,
                                               const model::ComplexType& owner);

// These three give a type all the properties that follow from its parts.
void makeRestriction(BuildContext& context, model::SimpleType& type, const model::SimpleType& base,
                     std::span<const datatypes::WrittenFacet> facets);
void makeList(BuildContext& context, model::SimpleType& type, const model::SimpleType& itemType);
void makeUnion(BuildContext& context, model::SimpleType& type, std::vector<const model::SimpleType*> memberTypes);

} // namespace xsd::load
