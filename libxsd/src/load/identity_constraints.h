#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// From xs:key, xs:keyref or xs:unique.
void addIdentityConstraint(BuildContext& context, NodeSite site, model::ElementDeclaration& element);

/// Resolves each `refer` and `ref`, once all the elements are defined.
void linkIdentityConstraints(BuildContext& context);

} // namespace xsd::load
