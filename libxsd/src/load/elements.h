#pragma once

#include "load/context.h"

namespace xsd::load {

/// Gives a global or local element declaration all its properties but the name.
void defineElement(Context& context, Site site, model::ElementDeclaration& element);

/// Fills in each head's members and substitutes, once all the types are defined.
void linkSubstitutionGroups(Context& context);

} // namespace xsd::load
