#pragma once

#include "compare/findings.h"

/// What the particles of two content models show without a search, so that large bounds and groups cost nothing.
namespace xsd::comparison {

/// Whether the models are written alike, node for node.
bool haveSameTrees(Findings& findings, const content::ContentModel& before, const content::ContentModel& after);

/// Whether their shapes show that `after` accepts all that `before` does.
bool provesWiderContent(Findings& findings, const content::ContentModel& before, const content::ContentModel& after);

/// Whether they differ in no more than groups that change nothing, and the order of alternatives.
bool haveSameShape(Findings& findings, const content::ContentModel& before, const content::ContentModel& after);

/// The same, if the bounds of elements, wildcards and the elements that only one of them has are ignored too.
bool haveSameOrder(Findings& findings, const content::ContentModel& before, const content::ContentModel& after);

} // namespace xsd::comparison
