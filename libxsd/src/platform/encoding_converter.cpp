#include "platform/encoding_converter.h"

#include <algorithm>

namespace xsd::platform {
namespace {

/// Both libraries take other characters for options or paths, and an empty name for the locale's encoding.
bool isPlainEncodingName(std::string_view name) {
    const auto isPlain = [](char c) {
        const bool isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        return isLetter || (c >= '0' && c <= '9') || std::string_view("-_.:").find(c) != std::string_view::npos;
    };
    return !name.empty() && std::ranges::all_of(name, isPlain);
}

std::unique_ptr<EncodingConverter> openEitherConverter(std::string_view encoding) {
    if (!isPlainEncodingName(encoding)) {
        return nullptr;
    }
    std::unique_ptr<EncodingConverter> converter = openIcuConverter(std::string(encoding));
    return converter ? std::move(converter) : openSystemConverter(std::string(encoding));
}

} // namespace

std::unique_ptr<EncodingConverter> EncodingConverter::open(std::string_view encoding) {
    std::unique_ptr<EncodingConverter> converter = openEitherConverter(encoding);
    // IANA has given every encoding an alias that starts with "cs", and the libraries know only the older ones.
    const bool mayBeAlias = encoding.starts_with("cs") || encoding.starts_with("CS");
    return converter || !mayBeAlias ? std::move(converter) : openEitherConverter(encoding.substr(2));
}

void appendByteEscape(std::string& text, char byte) {
    const char32_t escape = firstByteEscape + static_cast<unsigned char>(byte);
    text += static_cast<char>(0xE0 | (escape >> 12));
    text += static_cast<char>(0x80 | ((escape >> 6) & 0x3F));
    text += static_cast<char>(0x80 | (escape & 0x3F));
}

} // namespace xsd::platform
