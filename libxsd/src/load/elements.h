#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// Gives a global or local element declaration all its properties but the name.
void defineElement(BuildContext& context, NodeSite site, model::ElementDeclaration& element);

/// Fills in each head's members and substitutes, once all the types are defined.
void linkSubstitutionGroups(BuildContext& context);

/// The copy of a global element that a reference with properties of its own stands for (section 4.3.2 of April 2000).
const model::ElementDeclaration& overrideElement(BuildContext& context, NodeSite site,
                                                 const model::ElementDeclaration& global,
                                                 const model::Particle& particle);

} // namespace xsd::load
