#pragma once

#include "xpath/atom.h"

namespace xsd::xpath {

/// Casting, as in section 17 of Functions and Operators. Only a literal can become a QName, which the parser sees to.
Atom cast(const Atom& atom, Builtin target);

/// fn:number: NaN where a cast would fail.
double numberOf(const Atom& atom);

} // namespace xsd::xpath
