#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// Gives a global or local attribute declaration all its properties but the name.
void defineAttribute(BuildContext& context, NodeSite site, model::AttributeDeclaration& attribute);

/// Reads what the group spells out itself. Groups may refer to each other in a circle, so the rest comes later.
void defineAttributeGroup(BuildContext& context, NodeSite site, model::AttributeGroup& group);

/// Gives each attribute group the attributes of those that it refers to, once all are defined.
void completeAttributeGroups(BuildContext& context);

/// Sets {attribute uses} and {attribute wildcard} from the children of `body` and from the base type.
void addAttributes(BuildContext& context, NodeSite body, bool takesDefaultAttributes, model::ComplexType& type);

} // namespace xsd::load
