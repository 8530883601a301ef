#include "shell/features.h"

#include "authoring/feature.h"
#include "inspection/feature.h"
#include "jobs/feature.h"
#include "project/feature.h"
#include "search/feature.h"
#include "shell/program_commands.h"
#include "teaching/feature.h"
#include "validation/feature.h"
#include "workbench/text_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installFeatures(Workbench& bench) {
    bench.install<ProgramCommands>();
    bench.install<TextCommands>();
    installValidation(bench);
    installInspection(bench);
    installAuthoring(bench);
    installSearch(bench);
    installJobs(bench);
    installProject(bench);
    installTeaching(bench);
}

} // namespace studio
