#pragma once

#include "support/message.h"

#include <string>

namespace xsd::xpath {

/// A static, dynamic or type error. Everything in this folder throws it.
struct Error {
    /// The local part of the specification's name for it, such as "XPTY0004".
    std::string code;
    /// A clause, such as "'many' is not an integer".
    Message message;
    /// Bytes of the expression. Only static errors have one.
    Span span;
};

/// The code of the static error for passing StaticContext::depthLimit.
inline constexpr const char* limitError = "XPDY0130";

/// Thrown once an evaluation has used up its steps, or has been asked to stop.
struct Exhausted {};

[[noreturn]] inline void fail(std::string code, Message message, Span span = {}) {
    throw Error{std::move(code), std::move(message), span};
}

} // namespace xsd::xpath
