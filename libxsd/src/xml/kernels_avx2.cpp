#include "xml/kernels.h"

#if defined(__SSE2__)

#include <array>
#include <cstdint>

#include <immintrin.h>

namespace xsd::xml::sse2 {
namespace {

/// A set of the values of half a byte.
using Nibbles = std::uint16_t;

constexpr Nibbles nibbles(int first, int last) {
    return static_cast<Nibbles>((2U << last) - (1U << first));
}

/// Pairs of adjacent bytes, described by three of their four halves.
struct PairPattern {
    Nibbles firstHigh;
    Nibbles firstLow;
    Nibbles secondHigh;
};

constexpr Nibbles any = nibbles(0x0, 0xF);
constexpr Nibbles ascii = nibbles(0x0, 0x7);
constexpr Nibbles continuation = nibbles(0x8, 0xB);
constexpr Nibbles lead = nibbles(0xC, 0xF);

/// Each pattern has one bit of a byte, so that three table look-ups and two ANDs try all eight at once.
constexpr std::array<PairPattern, 8> suspectPairs{{
    {lead, any, ascii | lead},                                       // cut short
    {ascii, any, continuation},                                      // no lead byte
    {nibbles(0xC, 0xC), nibbles(0x0, 0x1), any},                     // overlong, in two bytes
    {nibbles(0xE, 0xE), nibbles(0x0, 0x0), nibbles(0x8, 0x9)},       // overlong, in three
    {nibbles(0xE, 0xE), nibbles(0xD, 0xD), nibbles(0xA, 0xB)},       // a surrogate
    {nibbles(0xF, 0xF), nibbles(0x4, 0xF), nibbles(0x9, 0xB)},       // past U+10FFFF
    {nibbles(0xF, 0xF), any ^ nibbles(0x1, 0x4), nibbles(0x8, 0x8)}, // that, or overlong in four
    {continuation, any, continuation},                               // right only in a long sequence
}};

using Table = std::array<std::uint8_t, 16>;

constexpr Table tableOf(Nibbles PairPattern::* half) {
    Table table{};
    for (std::size_t value = 0; value < table.size(); ++value) {
        for (std::size_t bit = 0; bit < suspectPairs.size(); ++bit) {
            table[value] |= ((suspectPairs[bit].*half >> value) & 1U) << bit;
        }
    }
    return table;
}

constexpr Table firstHighTable = tableOf(&PairPattern::firstHigh);
constexpr Table firstLowTable = tableOf(&PairPattern::firstLow);
constexpr Table secondHighTable = tableOf(&PairPattern::secondHigh);
/// The allowed control characters, each at its own index.
constexpr Table spaceTable{' ', 0, 0, 0, 0, 0, 0, 0, 0, '\t', '\n', 0, 0, '\r', 0, 0};

[[gnu::target("avx2")]] inline __m256i loadWide(const char* p) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(p));
}

[[gnu::target("avx2")]] inline __m256i broadcast(int byte) {
    return _mm256_set1_epi8(static_cast<char>(byte));
}

[[gnu::target("avx2")]] inline __m256i lookUp(const Table& table, __m256i indexes) {
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load(reinterpret_cast<const char*>(table.data()))), indexes);
}

[[gnu::target("avx2")]] inline __m256i highHalves(__m256i bytes) {
    return _mm256_srli_epi16(bytes, 4) & broadcast(0x0F);
}

/// Not zero in the lanes whose byte is a forbidden control character, or cannot follow the three before it.
[[gnu::target("avx2"), gnu::always_inline]] inline __m256i faultsAt(const char* p) {
    const __m256i bytes = loadWide(p);
    const __m256i back1 = loadWide(p - 1);
    const __m256i back2 = loadWide(p - 2);
    const __m256i pairs = lookUp(firstHighTable, highHalves(back1)) & lookUp(firstLowTable, back1 & broadcast(0x0F)) &
                          lookUp(secondHighTable, highHalves(bytes));
    // The top bit is set in the third and fourth bytes of a sequence: just where the last pattern must match.
    const __m256i inLongSequence =
        (_mm256_subs_epu8(back2, broadcast(0xE0 - 0x80)) | _mm256_subs_epu8(loadWide(p - 3), broadcast(0xF0 - 0x80))) &
        broadcast(0x80);
    const __m256i nonCharacter = _mm256_cmpeq_epi8(back2, broadcast(0xEF)) & _mm256_cmpeq_epi8(back1, broadcast(0xBF)) &
                                 _mm256_subs_epu8(bytes, broadcast(0xBD));
    const __m256i controls =
        _mm256_subs_epu8(broadcast(0x20), bytes | _mm256_cmpeq_epi8(lookUp(spaceTable, bytes), bytes));
    return (pairs ^ inLongSequence) | nonCharacter | controls;
}

/// It has no short cut for ASCII: on mixed text, the mispredicted branches would cost more than they save.
[[gnu::target("avx2")]] const char* skipValidBlocksWithAvx2(const char* p, const char* end) {
    for (; end - p >= 64; p += 64) {
        const __m256i faults = faultsAt(p) | faultsAt(p + 32);
        if (_mm256_testz_si256(faults, faults) == 0) {
            break;
        }
    }
    return p;
}

} // namespace

BlockKernel bestBlockKernel() {
    return __builtin_cpu_supports("avx2") ? skipValidBlocksWithAvx2 : skipValidBlocks;
}

} // namespace xsd::xml::sse2

#endif
