#pragma once

#include "xpath/atom.h"

#include <compare>
#include <cstdint>

namespace xsd::xpath {

enum class Relation : std::uint8_t { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual };

bool holds(Relation relation, std::partial_ordering order);

/// A value comparison: `eq`, `lt` and the like.
bool compareValues(const Atom& left, Relation relation, const Atom& right);
/// One pair of a general comparison, in which an untyped value takes the type of the other.
bool compareGenerally(const Atom& left, Relation relation, const Atom& right);
/// The same against each integer of a range, which is often too long to spell out.
bool compareWithRange(const Atom& left, Relation relation, const Decimal& first, const Decimal& last);
/// `eq`, but false for values that cannot be compared.
bool areEqual(const Atom& left, const Atom& right);
/// The same, with NaN equal to itself, as in fn:distinct-values and fn:deep-equal.
bool areSame(const Atom& left, const Atom& right);
/// Equal for values that are the same.
std::size_t hashOf(const Atom& atom);

/// Seconds on the timeline. The implicit time zone is UTC, so that a verdict does not depend on the machine.
Decimal instantOf(const Atom& moment);

} // namespace xsd::xpath
