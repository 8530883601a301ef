#pragma once

namespace studio {

class Workbench;

/// Completion, quick fixes, formatting, editing in the diagram, and refactoring.
void installAuthoring(Workbench& bench);

} // namespace studio
