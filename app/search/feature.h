#pragma once

namespace studio {

class Workbench;

/// Finding usages, text, the results of an XPath expression, and commands.
void installSearch(Workbench& bench);

} // namespace studio
