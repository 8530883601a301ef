#pragma once

namespace studio {

class Workbench;

/// Which schema a document gets, under which limits, and what is wrong with it.
void installValidation(Workbench& bench);

} // namespace studio
