#pragma once

namespace xsd {

/// Says on standard error which invariant is broken. A debug build then stops.
[[gnu::cold]] void reportBrokenInvariant(const char* condition, const char* file, int line);

} // namespace xsd

/// Checks an invariant: something that no input can make false. If it is false all the same, a debug build stops,
/// and a release build says so and carries out `recovery`, so that a fault of ours does not cost the user their work:
///
///     XSD_ASSERT(index < rows.size(), return {});
///
/// It is an `if` and not a loop, so that `continue` and `break` can be the recovery.
#define XSD_ASSERT(condition, recovery)                                                                                \
    if (condition) [[likely]] {                                                                                        \
    } else {                                                                                                           \
        ::xsd::reportBrokenInvariant(#condition, __FILE__, __LINE__);                                                  \
        recovery;                                                                                                      \
    }                                                                                                                  \
    static_assert(true)

/// The same where going on does no harm.
#define XSD_CHECK(condition) XSD_ASSERT(condition, )
