#include "teaching/feature.h"

#include "teaching/debugger_controller.h"
#include "teaching/lesson_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installTeaching(Workbench& bench) {
    bench.install<DebuggerController>();
    bench.install<LessonCommands>();
}

} // namespace studio
