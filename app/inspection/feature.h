#pragma once

namespace studio {

class Workbench;

/// Trees, diagrams, the inspector, hovers, and the ways from one component to another.
void installInspection(Workbench& bench);

} // namespace studio
