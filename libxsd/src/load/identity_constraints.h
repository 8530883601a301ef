#pragma once

#include "load/context.h"

namespace xsd::load {

/// From xs:key, xs:keyref or xs:unique.
void addIdentityConstraint(Context& context, Site site, model::ElementDeclaration& element);

/// Resolves each `refer` and `ref`, once all the elements are defined.
void linkIdentityConstraints(Context& context);

} // namespace xsd::load
