#pragma once

namespace studio {

class Workbench;

/// The content-model debugger, the playground and lessons.
void installTeaching(Workbench& bench);

} // namespace studio
