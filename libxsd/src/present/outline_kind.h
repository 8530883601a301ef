#pragma once

#include <cstdint>

namespace xsd::present {

enum class OutlineKind : std::uint8_t {
    /// By namespace and kind, with local declarations below their owners.
    Components,
    /// Each type below its base.
    Types,
    /// Each element below the heads of its substitution groups.
    Substitutions,
    /// By namespace, each with its global components and the locations in it that lead nowhere.
    Files,
    /// Like Components, with only the global ones that nothing refers to.
    Unused,
};

} // namespace xsd::present
