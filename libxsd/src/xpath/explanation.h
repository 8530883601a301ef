#pragma once

#include "xpath/evaluator.h"

namespace xsd::xpath {

/// The values that made an expression false, such as "@min is 5 and @max is 3". Empty if there are none to name.
Message explainFalse(const Expression& expression, Evaluator& evaluator, const Focus& focus);

} // namespace xsd::xpath
