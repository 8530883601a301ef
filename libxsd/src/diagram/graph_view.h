#pragma once

#include "diagram/tree_builder.h"
#include "diagram/view_options.h"
#include "model/schema.h"

namespace xsd::diagram {

/// What a global component uses and what uses it, not yet laid out. What a local declaration uses counts for its
/// global owner.
Drawing drawGraph(const model::Schema& schema, const model::Component& start, const Expansion& expansion,
                  const ViewOptions& options);

/// The schema's files by namespace, with their includes, imports, redefines and overrides; not yet laid out.
/// It starts from `start` or, if that is null, from every file.
Drawing drawFiles(const model::Schema& schema, const model::SchemaDocument* start, const Expansion& expansion);

} // namespace xsd::diagram
