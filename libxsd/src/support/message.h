#pragma once

#include "xsd/diagnostic.h"

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {

/// A message template. Only a literal converts to it, so that every sentence can be found for translation.
struct MessagePattern {
    consteval MessagePattern(const char* literal) : text(literal) {}
    const char* text;
};

inline Message toArgument(Message value) {
    return value;
}

inline Message toArgument(std::string_view value) {
    return Message::verbatim(std::string(value));
}

template <std::integral Number>
Message toArgument(Number value) {
    return Message::verbatim(std::to_string(value));
}

/// message("%1 is not an integer", quote(value)). Strings are taken verbatim: pass English words as messages.
template <class... Arguments>
Message message(MessagePattern pattern, const Arguments&... arguments) {
    return {pattern.text, {toArgument(arguments)...}};
}

/// A document's text in single quotes, shortened if it is long, with control characters written as references.
Message quote(std::string_view text);

/// "a, b or c". Past `most` items, the rest are counted.
Message anyOf(std::vector<Message> items, std::size_t most = 8);

/// "a, b and c". Past `most` items, the rest are counted.
Message allOf(std::vector<Message> items, std::size_t most = 8);

} // namespace xsd
