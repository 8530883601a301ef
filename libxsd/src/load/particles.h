#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// The particle of a complex type's xs:sequence, xs:choice, xs:all or xs:group child.
/// Null if it makes none; a fault in it breaks the type.
const model::Particle* buildContentParticle(BuildContext& context, NodeSite site, model::ComplexType& type);

void defineGroup(BuildContext& context, NodeSite site, model::GroupDefinition& group);

/// A particle with no text of its own.
model::Particle& synthesiseGroup(BuildContext& context, const model::Component& owner, model::Compositor compositor,
                                 std::vector<const model::Particle*> particles);

bool isAllGroup(const model::Particle& particle);

} // namespace xsd::load
