#pragma once

#include "validate/plans.h"
#include "validate/recovery.h"

namespace xsd::validation {

/// Turns the edits that would mend the children of `parent` into diagnostics. A child that is taken out in one place
/// and put in at another, or replaced, gives only one.
void reportWrongChildren(Instance& instance, const ChildElement& parent, const TypePlan& type,
                         const ContentRecovery& recovery);

} // namespace xsd::validation
