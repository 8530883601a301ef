#include "search/feature.h"

#include "search/search_commands.h"
#include "workbench/workbench.h"

namespace studio {

void installSearch(Workbench& bench) {
    bench.install<SearchCommands>();
}

} // namespace studio
