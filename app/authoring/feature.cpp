#include "authoring/feature.h"

#include "authoring/completion_controller.h"
#include "authoring/design_commands.h"
#include "authoring/fix_commands.h"
#include "authoring/refactor_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installAuthoring(Workbench& bench) {
    bench.install<CompletionController>();
    bench.install<FixCommands>();
    bench.install<DesignCommands>();
    bench.install<RefactorCommands>();
}

} // namespace studio
