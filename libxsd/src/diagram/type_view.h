#pragma once

#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

namespace xsd::diagram {

/// The type hierarchy, not yet laid out: around `focus` or, if that is null, from anyType down. A list hangs below its
/// item type, and a union below each of its members.
Drawing drawTypes(const model::Schema& schema, const model::TypeDefinition* focus, const Expansion& expansion,
                  const ViewOptions& options);

} // namespace xsd::diagram
