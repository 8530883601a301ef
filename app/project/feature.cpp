#include "project/feature.h"

#include "project/project_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installProject(Workbench& bench) {
    bench.install<ProjectCommands>();
}

} // namespace studio
