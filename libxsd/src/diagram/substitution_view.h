#pragma once

#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

namespace xsd::diagram {

/// What may stand for `focus`, not yet laid out: its heads, its members, and the types that xsi:type may name on it.
/// If that is null, all substitution groups.
Drawing drawSubstitutions(const model::Schema& schema, const model::ElementDeclaration* focus,
                          const Expansion& expansion, const ViewOptions& options);

} // namespace xsd::diagram
