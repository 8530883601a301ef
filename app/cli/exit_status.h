#pragma once

#include "xsd/diagnostic.h"

#include <algorithm>
#include <array>

namespace xsdtool {

enum class ExitStatus { Valid = 0, Invalid = 1, BadUsage = 2, SchemaError = 3, LimitExceeded = 4, Undecided = 5 };

constexpr ExitStatus exitStatusOf(xsd::Status status) {
    switch (status) {
    case xsd::Status::Valid:
        return ExitStatus::Valid;
    case xsd::Status::Invalid:
        return ExitStatus::Invalid;
    case xsd::Status::Unreadable:
    case xsd::Status::UnknownComponent:
        return ExitStatus::BadUsage;
    case xsd::Status::SchemaError:
        return ExitStatus::SchemaError;
    case xsd::Status::LimitExceeded:
    case xsd::Status::Cancelled:
        break;
    }
    return ExitStatus::LimitExceeded;
}

/// Of several files' outcomes, a run reports the one that left the most unchecked.
constexpr ExitStatus worseOf(ExitStatus a, ExitStatus b) {
    constexpr std::array order{ExitStatus::Valid, ExitStatus::Invalid, ExitStatus::SchemaError,
                               ExitStatus::LimitExceeded, ExitStatus::BadUsage};
    return std::ranges::find(order, a) < std::ranges::find(order, b) ? b : a;
}

} // namespace xsdtool
