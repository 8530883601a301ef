#pragma once

#include "support/text.h"
#include "xml/characters.h"

#include <array>
#include <bit>
#include <cstddef>
#include <string_view>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

// The innermost loops of the reader. Each has a plain version, which defines it, and a vector twin.
// None checks bounds: the text must be followed by SourceStorage::padding zero bytes.

namespace xsd::xml::plain {

inline const char* skipSpace(const char* p) {
    while (isXmlSpace(*p)) {
        ++p;
    }
    return p;
}

/// The first byte that character data cannot simply hold: '<', '&', ']', a carriage return or zero.
inline const char* findTextStop(const char* p) {
    while (*p != '<' && *p != '&' && *p != ']' && *p != '\r' && *p != '\0') {
        ++p;
    }
    return p;
}

/// The first byte that an attribute value cannot simply hold: the delimiter, '<', '&' or a control character.
inline const char* findValueStop(const char* p, char delimiter) {
    while (*p != delimiter && *p != '<' && *p != '&' && static_cast<unsigned char>(*p) >= 0x20) {
        ++p;
    }
    return p;
}

/// `name` holds no zero byte, and is padded like the text.
inline bool startsWith(const char* p, std::string_view name) {
    for (const char c : name) {
        if (*p != c) {
            return false;
        }
        ++p;
    }
    return true;
}

template <class Pair>
void storeWhole(Pair& target, const Pair& value) {
    target = value;
}

/// Steps over valid UTF-8 for characters that may be written literally. The result is the first character that is
/// not such, or else the first that starts at `end` or after it.
const char* skipValidCharacters(const char* p, const char* end, XmlVersion version = XmlVersion::Xml10);

} // namespace xsd::xml::plain

#if defined(__SSE2__)

namespace xsd::xml::sse2 {

constexpr std::size_t width = 16;

inline __m128i load(const char* p) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(p));
}

inline __m128i equal(__m128i bytes, char c) {
    return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(c));
}

inline unsigned bitsOf(__m128i lanes) {
    return static_cast<unsigned>(_mm_movemask_epi8(lanes));
}

inline const char* skipSpace(const char* p) {
    for (;; p += width) {
        const __m128i bytes = load(p);
        const __m128i spaces = equal(bytes, ' ') | equal(bytes, '\n') | equal(bytes, '\t') | equal(bytes, '\r');
        if (const unsigned others = bitsOf(spaces) ^ 0xFFFFU; others != 0) {
            return p + std::countr_zero(others);
        }
    }
}

inline const char* findTextStop(const char* p) {
    for (;; p += width) {
        const __m128i bytes = load(p);
        const __m128i markup = equal(bytes, '<') | equal(bytes, '&') | equal(bytes, ']');
        if (const unsigned stops = bitsOf(markup | equal(bytes, '\r') | equal(bytes, '\0')); stops != 0) {
            return p + std::countr_zero(stops);
        }
    }
}

inline const char* findValueStop(const char* p, char delimiter) {
    for (;; p += width) {
        const __m128i bytes = load(p);
        const __m128i markup = equal(bytes, delimiter) | equal(bytes, '<') | equal(bytes, '&');
        const __m128i controls = equal(bytes & _mm_set1_epi8(~0x1F), '\0');
        if (const unsigned stops = bitsOf(markup | controls); stops != 0) {
            return p + std::countr_zero(stops);
        }
    }
}

inline bool startsWith(const char* p, std::string_view name) {
    for (std::size_t done = 0;; done += width) {
        const unsigned same = bitsOf(_mm_cmpeq_epi8(load(p + done), load(name.data() + done)));
        const auto run = static_cast<std::size_t>(std::countr_zero(~same));
        if (done + run >= name.size()) {
            return true;
        }
        if (run < width) {
            return false;
        }
    }
}

/// Writes a span or a view in one piece. Compilers copy them in one piece too, and such a copy stalls while the two
/// halves of a separate write are on their way to the cache.
template <class Pair>
void storeWhole(Pair& target, const Pair& value) {
    if constexpr (sizeof(Pair) == width) {
        const auto halves = std::bit_cast<std::array<long long, 2>>(value);
        _mm_storeu_si128(reinterpret_cast<__m128i*>(&target), _mm_set_epi64x(halves[1], halves[0]));
    } else {
        target = value;
    }
}

/// The bulk of skipValidCharacters() for XML 1.0: steps over whole blocks before `end` that show no fault, and may stop
/// inside a character. The three bytes before `p` must be readable, and valid.
const char* skipValidBlocks(const char* p, const char* end);

using BlockKernel = const char* (*)(const char* p, const char* end);

/// AVX2's kernel if the processor has it, or else the one above.
BlockKernel bestBlockKernel();

const char* skipValidCharacters(const char* p, const char* end, XmlVersion version = XmlVersion::Xml10,
                                BlockKernel skipBlocks = bestBlockKernel());

} // namespace xsd::xml::sse2

namespace xsd::xml {
namespace kernel = sse2;
}

#else

namespace xsd::xml {
namespace kernel = plain;
}

#endif
