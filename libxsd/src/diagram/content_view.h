#pragma once

#include "diagram/drawing.h"
#include "diagram/tree_builder.h"
#include "model/schema.h"

namespace xsd::diagram {

/// The content of a component as a tree, not yet laid out. Only what is open is visited.
Drawing drawContent(const model::Component& root, const Expansion& expansion);

/// Opens the nodes that hide a component which stands in the root's own text.
void openPathTo(const model::Component& wanted, const model::Component& root, Expansion& expansion);

/// The component that the content view draws for this one: for an anonymous type, its declaration.
const model::Component& drawnAs(const model::Component& component);

/// What to draw while nothing is selected: the likeliest root element of a document, or else the first global
/// component. Null if the schema has none of its own.
const model::Component* likeliestRoot(const model::Schema& schema);

} // namespace xsd::diagram
