#pragma once

#include <cstdint>

namespace xsd::diagram {

enum class OutlineKind : std::uint8_t {
    /// By namespace and kind, with local declarations below their owners.
    Components,
    /// Each type below its base.
    Types,
    /// Each element below the heads of its substitution groups.
    Substitutions,
};

} // namespace xsd::diagram
