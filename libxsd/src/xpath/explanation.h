#pragma once

#include "xpath/evaluator.h"

namespace xsd::xpath {

/// The values that made an expression true or false, such as "@min is 5 and @max is 3". Empty if there are none to
/// name.
Message explainOutcome(const Expression& expression, Evaluator& evaluator, const Focus& focus, bool outcome);

} // namespace xsd::xpath
