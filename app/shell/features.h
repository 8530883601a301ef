#pragma once

namespace studio {

class Workbench;

/// The one place that names the features.
void installFeatures(Workbench& bench);

} // namespace studio
