#pragma once

#include "core/problem.h"

#include <optional>

namespace studio {

/// The index of the problem after or before a caret. Past the ends of one file it goes on to the other files, and
/// then round again. Empty only if there are no problems.
std::optional<std::size_t> neighbouringProblem(const Problems& problems, const QString& path, std::size_t caret,
                                               bool forwards);

} // namespace studio
