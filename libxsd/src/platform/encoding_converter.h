#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace xsd::platform {

/// A byte that is not valid in its encoding is read as the lone surrogate with this number plus its own, and such a
/// surrogate is written as that byte.
inline constexpr char32_t firstByteEscape = 0xDC00;

/// Converts between UTF-8 and one other encoding. Not thread-safe.
class EncodingConverter {
public:
    /// Null if the name is unknown. ICU converts all that it has a sound table for, and the system's iconv the rest.
    static std::unique_ptr<EncodingConverter> open(std::string_view encoding);

    virtual ~EncodingConverter() = default;

    /// Appends the whole of `bytes` to `text`.
    virtual void decode(std::string_view bytes, std::string& text) = 0;
    /// Appends `text` to `bytes`, up to the first character that the encoding cannot hold. Returns how far it came.
    virtual std::size_t encode(std::string_view text, std::string& bytes) = 0;
};

/// Each is null for a name that it does not know.
std::unique_ptr<EncodingConverter> openIcuConverter(const std::string& encoding);
std::unique_ptr<EncodingConverter> openSystemConverter(const std::string& encoding);

void appendByteEscape(std::string& text, char byte);

} // namespace xsd::platform
