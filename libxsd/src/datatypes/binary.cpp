#include "datatypes/binary.h"

#include "support/text.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace xsd::datatypes {
namespace {

constexpr std::uint8_t notADigit = 0xFF;

struct Alphabet {
    std::string_view digits;
    unsigned bitsPerDigit;
    std::array<std::uint8_t, 256> values{};

    constexpr Alphabet(std::string_view canonical, std::string_view alternative, unsigned bits)
        : digits(canonical), bitsPerDigit(bits) {
        values.fill(notADigit);
        for (const std::string_view spelling : {canonical, alternative}) {
            for (std::size_t i = 0; i < spelling.size(); ++i) {
                values[static_cast<unsigned char>(spelling[i])] = static_cast<std::uint8_t>(i);
            }
        }
    }

    std::uint8_t valueOf(char c) const { return values[static_cast<unsigned char>(c)]; }
    bool has(char c) const { return valueOf(c) != notADigit; }
};

constexpr Alphabet hex("0123456789ABCDEF", "0123456789abcdef", 4);
constexpr Alphabet base64("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", "", 6);

const Alphabet& alphabetOf(Builtin type) {
    return type == Builtin::HexBinary ? hex : base64;
}

std::optional<std::size_t> hexOctetCount(std::string_view text) {
    if (text.size() % 2 != 0 || !std::ranges::all_of(text, [](char c) { return hex.has(c); })) {
        return std::nullopt;
    }
    return text.size() / 2;
}

std::optional<std::size_t> base64OctetCount(std::string_view text) {
    std::size_t padding = 0;
    for (text = trimmed(text); text.ends_with('='); text = trimmed(text.substr(0, text.size() - 1))) {
        ++padding;
    }
    std::size_t digits = text.size();
    for (const char c : text) {
        if (!base64.has(c)) {
            if (!isXmlSpace(c)) {
                return std::nullopt;
            }
            --digits;
        }
    }
    if (padding > 2 || (digits + padding) % 4 != 0) {
        return std::nullopt;
    }
    const unsigned unusedBits = (1U << (2 * padding)) - 1;
    if (padding > 0 && (base64.valueOf(text.back()) & unusedBits) != 0) {
        return std::nullopt;
    }
    return digits * 3 / 4;
}

} // namespace

bool isBinaryDigit(char c, Builtin type) {
    return alphabetOf(type).has(c);
}

std::optional<std::size_t> octetCount(std::string_view text, Builtin type) {
    return type == Builtin::HexBinary ? hexOctetCount(text) : base64OctetCount(text);
}

std::optional<std::string> decodeBinary(std::string_view text, Builtin type) {
    const std::optional<std::size_t> size = octetCount(text, type);
    if (!size) {
        return std::nullopt;
    }
    const Alphabet& alphabet = alphabetOf(type);
    std::string octets;
    octets.reserve(*size);
    unsigned bits = 0;
    unsigned bitCount = 0;
    for (const char c : text) {
        if (!alphabet.has(c)) {
            continue;
        }
        bits = bits << alphabet.bitsPerDigit | alphabet.valueOf(c);
        bitCount += alphabet.bitsPerDigit;
        if (bitCount >= 8) {
            bitCount -= 8;
            octets += static_cast<char>(bits >> bitCount & 0xFFU);
        }
    }
    return octets;
}

std::string encodeBinary(std::string_view octets, Builtin type) {
    const Alphabet& alphabet = alphabetOf(type);
    const std::size_t mask = alphabet.digits.size() - 1;
    std::string text;
    unsigned bits = 0;
    unsigned bitCount = 0;
    for (const char octet : octets) {
        bits = bits << 8 | static_cast<unsigned char>(octet);
        for (bitCount += 8; bitCount >= alphabet.bitsPerDigit;) {
            bitCount -= alphabet.bitsPerDigit;
            text += alphabet.digits[bits >> bitCount & mask];
        }
    }
    if (bitCount > 0) {
        text += alphabet.digits[bits << (alphabet.bitsPerDigit - bitCount) & mask];
        text.append(4 - text.size() % 4, '=');
    }
    return text;
}

} // namespace xsd::datatypes
