#pragma once

#include "support/message.h"

#include <algorithm>
#include <array>
#include <string_view>

/// The templates by which an error in an XSD 1.0 schema says what XSD 1.1 would do. They are named here so that the
/// loader can tell, without reading a message, which errors still lack such a note.
namespace xsd::version11 {

inline constexpr auto allowsThis = MessagePattern("%1 (XSD 1.1 allows this)");
inline constexpr auto attribute = MessagePattern("%1 on %2 needs XSD 1.1");
inline constexpr auto child = MessagePattern("%1 in %2 needs XSD 1.1");
inline constexpr auto builtinType = MessagePattern("The type %1 needs XSD 1.1");
inline constexpr auto severalHeads = MessagePattern("Being in several substitution groups needs XSD 1.1");
inline constexpr auto repeatInAll = MessagePattern("Repeating an element of an 'all' group needs XSD 1.1");
inline constexpr auto extendingAll = MessagePattern("Extending the 'all' group of %1 needs XSD 1.1");
inline constexpr auto prefersElement = MessagePattern("%1. XSD 1.1 would allow this, and prefer the element");
inline constexpr auto allowsRestriction =
    MessagePattern("%1. It accepts nothing that the base refuses: only the particle rules of XSD 1.0 "
                   "object, and XSD 1.1 would allow it");
inline constexpr auto positiveInfinity = MessagePattern("XSD 1.0 writes it 'INF'; XSD 1.1 would accept it");
inline constexpr auto yearZero = MessagePattern("XSD 1.0 has no year 0000; XSD 1.1 would accept it");

/// Whether `pattern` is one of the templates above. Equal literals need not share an address, so it compares them
/// whole.
inline bool isNote(std::string_view pattern) {
    constexpr std::array notes{allowsThis,        attribute,        child,        builtinType,
                               severalHeads,      repeatInAll,      extendingAll, prefersElement,
                               allowsRestriction, positiveInfinity, yearZero};
    return std::ranges::any_of(notes, [pattern](MessagePattern note) { return pattern == note.text; });
}

} // namespace xsd::version11
