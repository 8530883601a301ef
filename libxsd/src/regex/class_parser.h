#pragma once

#include "regex/character_class.h"
#include "regex/cursor.h"

namespace xsd::regex {

/// Reads an atom that matches one character: a normal character, the dot, an escape, or a class in brackets.
/// Throws a PatternProblem.
CharacterClass parseCharacterClass(Cursor& cursor);

} // namespace xsd::regex
