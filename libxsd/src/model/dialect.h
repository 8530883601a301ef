#pragma once

#include "support/message.h"

#include <cstdint>

namespace xsd::model {

/// The language in which a schema document is written.
enum class Dialect : std::uint8_t { Xsd, Dtd, XSchema, May1999, Late1999, April2000, October2000 };

inline Message describe(Dialect dialect) {
    switch (dialect) {
    case Dialect::Dtd:
        return message("DTD");
    case Dialect::XSchema:
        return message("XSchema");
    case Dialect::May1999:
        return message("the draft of May 1999");
    case Dialect::Late1999:
        return message("the drafts of late 1999");
    case Dialect::April2000:
        return message("the draft of April 2000");
    case Dialect::October2000:
        return message("the draft of October 2000");
    case Dialect::Xsd:
        break;
    }
    return message("XSD");
}

/// Marks a sequence, in a translated document, as an `all` group that may stand anywhere and hold anything.
inline constexpr std::string_view anyOrderNamespace = "urn:xsd-studio:any-order";

} // namespace xsd::model
