#pragma once

#include "datatypes/builtin.h"
#include "datatypes/decimal.h"

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::datatypes {

/// A whole number of months and a number of seconds, which never differ in sign.
struct Duration {
    Decimal months;
    Decimal seconds;

    /// `type` is xs:duration, xs:yearMonthDuration or xs:dayTimeDuration.
    static std::optional<Duration> parse(std::string_view text, Builtin type = Builtin::Duration);
    /// Whether parse() would succeed, which is much quicker to tell.
    static bool isValid(std::string_view text, Builtin type = Builtin::Duration);
    /// The canonical form.
    std::string format(Builtin type = Builtin::Duration) const;

    Duration operator-() const { return {-months, -seconds}; }
    friend bool operator==(const Duration&, const Duration&) = default;
};

/// Unordered where the lengths of months matter, as with P1M and P30D.
std::partial_ordering compare(const Duration& left, const Duration& right);

} // namespace xsd::datatypes
