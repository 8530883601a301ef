#include "jobs/feature.h"

#include "jobs/job_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installJobs(Workbench& bench) {
    bench.install<JobCommands>();
}

} // namespace studio
