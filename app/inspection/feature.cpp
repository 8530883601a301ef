#include "inspection/feature.h"

#include "inspection/diagram_commands.h"
#include "inspection/inspection_panels.h"
#include "inspection/navigation_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installInspection(Workbench& bench) {
    bench.install<InspectionPanels>();
    bench.install<DiagramCommands>();
    bench.install<NavigationCommands>();
}

} // namespace studio
