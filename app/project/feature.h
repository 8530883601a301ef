#pragma once

namespace studio {

class Workbench;

/// Projects, and validating all their instances.
void installProject(Workbench& bench);

} // namespace studio
