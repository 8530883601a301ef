#pragma once

#include "load/build_context.h"

namespace xsd::load {

/// The node's `test`, which it must have.
model::Test buildTest(BuildContext& context, NodeSite site);

/// The components for the node's xs:assert or xs:assertion children, whichever `tag` names.
std::vector<const model::Assertion*> buildAssertions(BuildContext& context, NodeSite site, std::string_view tag,
                                                     model::Component& owner);

} // namespace xsd::load
