#include "validation/feature.h"

#include "validation/binding_chooser.h"
#include "validation/download_commands.h"
#include "validation/limits_page.h"
#include "validation/problems_controller.h"
#include "workbench/workbench.h"

namespace studio {

void installValidation(Workbench& bench) {
    bench.install<ProblemsController>();
    bench.install<BindingChooser>();
    bench.install<DownloadCommands>();
    addLimitsPage(bench);
}

} // namespace studio
