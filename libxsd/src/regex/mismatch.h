#pragma once

#include "regex/automaton.h"
#include "regex/pattern.h"

namespace xsd::regex {

/// Runs the automaton over a text, and says where it stops and what it expected there. Empty if the text matches.
std::optional<Mismatch> findMismatch(const Automaton& automaton, std::string_view text);

} // namespace xsd::regex
