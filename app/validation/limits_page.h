#pragma once

namespace studio {

class Workbench;

/// Puts the stored limits and allowed folders in force, and adds the page on which the user sets them. They are what
/// xsdtool takes as --limit and --allow-dir.
void addLimitsPage(Workbench& bench);

} // namespace studio
