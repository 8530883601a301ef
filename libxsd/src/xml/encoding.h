#pragma once

#include "support/source_storage.h"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::xml {

struct DecodedText {
    /// UTF-8 without a byte-order mark. Invalid bytes in a UTF-8 file are kept as they are; in any other encoding
    /// each becomes the three bytes of the lone surrogate U+DC00 + byte, which encode() turns back.
    std::string text;
    Decoding decoding;
};

/// Decodes a file as its byte-order mark or XML declaration says. Source::fromBytes() is built on this.
DecodedText decode(std::string bytes);

/// Whether a file that starts with these bytes is UTF-8, by its own account or for want of any other.
bool startsAsUtf8(std::string_view bytes);

inline constexpr std::string_view utf8ByteOrderMark = "\xEF\xBB\xBF";

struct EncodedText {
    struct Failure {
        /// The first character that the encoding cannot hold. Empty if the encoding itself is unknown.
        Span span;
        Message message;
    };

    /// Empty after a failure: no character is ever replaced by another.
    std::string bytes;
    std::optional<Failure> failure;
};

/// Turns UTF-8 text back into a file. Pass the members of Source::storage().decoding to save it as it was read.
EncodedText encode(std::string_view text, const std::string& encoding, bool byteOrderMark);

/// Some legacy encodings can write a character in several ways. Gives each line of `bytes` that `original` has too the
/// bytes that it has there, so that saving changes no line that the user has not.
std::string keepSpellings(std::string_view bytes, std::string_view original, const std::string& encoding);

/// Whether there is any need to call keepSpellings().
bool isLegacyEncoding(std::string_view encoding);

/// The likely encoding of bytes that start with a fault in UTF-8. Empty if there is no telling.
std::string_view guessEncoding(std::string_view bytes);

/// Where the XML declaration at the start of `text` names an encoding, without the quotes.
std::optional<Span> findDeclaredEncoding(std::string_view text);

} // namespace xsd::xml
