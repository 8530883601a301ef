#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// Gives a global or local element declaration all its properties but the name.
void defineElement(BuildContext& context, NodeSite site, model::ElementDeclaration& element);

/// Fills in each head's members and substitutes, once all the types are defined.
void linkSubstitutionGroups(BuildContext& context);

} // namespace xsd::load
