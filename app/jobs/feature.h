#pragma once

namespace studio {

class Workbench;

/// What works on a whole schema: converting, samples, comparing, inferring, flattening and documenting.
void installJobs(Workbench& bench);

} // namespace studio
