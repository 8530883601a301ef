#pragma once

#include "load/context.h"

namespace xsd::load {

/// The node's `test`, which it must have.
model::Test buildTest(Context& context, Site site);

/// The components for the node's xs:assert or xs:assertion children, whichever `tag` names.
std::vector<const model::Assertion*> buildAssertions(Context& context, Site site, std::string_view tag,
                                                     model::Component& owner);

} // namespace xsd::load
