#include "xml/kernels.h"

#include <array>

namespace xsd::xml {

const char* plain::skipValidCharacters(const char* p, const char* end, XmlVersion version) {
    // The smallest character that needs a sequence of each length; anything less is an overlong form.
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    while (p < end) {
        char32_t character = static_cast<unsigned char>(*p);
        int length = 1;
        if (character >= 0x80) {
            length = std::countl_one(static_cast<unsigned char>(*p));
            if (length < 2 || length > 4) {
                return p;
            }
            character &= 0x7FU >> length;
            for (int i = 1; i < length; ++i) {
                if (!isContinuationByte(p[i])) {
                    return p;
                }
                character = (character << 6) | (static_cast<unsigned char>(p[i]) & 0x3FU);
            }
        }
        const bool restricted = version == XmlVersion::Xml11 && isRestrictedChar(character);
        if (character < smallest[length] || !isChar(character) || restricted) {
            return p;
        }
        p += length;
    }
    return p;
}

#if defined(__SSE2__)

namespace sse2 {
namespace {

constexpr std::ptrdiff_t blockSize = 4 * width;

__m128i splat(int byte) {
    return _mm_set1_epi8(static_cast<char>(byte));
}

__m128i is(__m128i bytes, int byte) {
    return _mm_cmpeq_epi8(bytes, splat(byte));
}

/// Not zero in the lanes that are above the bound.
__m128i excess(__m128i bytes, int bound) {
    return _mm_subs_epu8(bytes, splat(bound));
}

/// Not zero in the lanes that hold a control character other than white space.
__m128i controlFaults(__m128i bytes) {
    const __m128i spaces = is(bytes, '\n') | is(bytes, '\t') | is(bytes, '\r');
    return _mm_subs_epu8(splat(0x20), bytes | spaces);
}

/// Not zero in the lanes whose byte cannot follow the three before it.
__m128i sequenceFaults(const char* p) {
    const __m128i bytes = load(p);
    const __m128i back1 = load(p - 1);
    const __m128i back2 = load(p - 2);
    const __m128i startsAnew = is(excess(back1, 0xBF) | excess(back2, 0xDF) | excess(load(p - 3), 0xEF), 0);
    // As signed numbers, the continuation bytes 80 to BF are the lowest of all.
    const __m128i continues = _mm_cmplt_epi8(bytes, splat(0xC0));
    const __m128i misplaced = _mm_cmpeq_epi8(startsAnew, continues);
    const __m128i neverUsed = is(bytes & splat(0xFE), 0xC0) | excess(bytes, 0xF4);
    // E0 and F0 are overlong before a low byte; ED and F4 before a high one are surrogates, or past U+10FFFF.
    const __m128i belowA0 = _mm_cmplt_epi8(bytes, splat(0xA0));
    const __m128i below90 = _mm_cmplt_epi8(bytes, splat(0x90));
    const __m128i outOfRange = _mm_cmpeq_epi8(back1, splat(0xED) ^ (belowA0 & splat(0xED ^ 0xE0))) |
                               _mm_cmpeq_epi8(back1, splat(0xF4) ^ (below90 & splat(0xF4 ^ 0xF0)));
    const __m128i nonCharacter = is(back2, 0xEF) & is(back1, 0xBF) & excess(bytes, 0xBD);
    return misplaced | neverUsed | outOfRange | nonCharacter;
}

bool isValidBlock(const char* p) {
    __m128i faults = _mm_setzero_si128();
    // The byte before counts too, as it may be part of an unfinished sequence.
    __m128i highBits = load(p - 1);
#pragma GCC unroll 4
    for (std::ptrdiff_t i = 0; i < blockSize; i += width) {
        const __m128i bytes = load(p + i);
        faults |= controlFaults(bytes);
        highBits |= bytes;
    }
    if (bitsOf(highBits) != 0) {
        for (std::ptrdiff_t i = 0; i < blockSize; i += width) {
            faults |= sequenceFaults(p + i);
        }
    }
    return bitsOf(is(faults, 0)) == 0xFFFF;
}

} // namespace

const char* skipValidBlocks(const char* p, const char* end) {
    while (end - p >= blockSize && isValidBlock(p)) {
        p += blockSize;
    }
    return p;
}

const char* skipValidCharacters(const char* p, const char* end, XmlVersion version, BlockKernel skipBlocks) {
    if (version != XmlVersion::Xml10 || end - p < blockSize) {
        return plain::skipValidCharacters(p, end, version);
    }
    // A block looks three bytes back.
    const char* firstBlock = p + 3;
    p = plain::skipValidCharacters(p, firstBlock);
    if (p < firstBlock) {
        return p;
    }
    p = skipBlocks(p, end);
    // The last character may be unfinished, so the plain version starts from there.
    do {
        --p;
    } while (isContinuationByte(*p));
    return plain::skipValidCharacters(p, end);
}

} // namespace sse2

#endif

} // namespace xsd::xml
