#include "heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace xsdtool {

void prepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr int megabyte = 1 << 20;
    constexpr int reserved = 96 * megabyte;
    constexpr std::size_t largePage = std::size_t{2} << 20;
    // One heap serves all threads, and blocks of every size but the largest.
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, 16 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 2 * reserved);
    mallopt(M_TOP_PAD, reserved);
    // This makes the heap grow by the padding, which takes no memory until it is used.
    constexpr std::size_t firstSize = megabyte / 4;
    static char* volatile const first = static_cast<char*>(std::malloc(firstSize));
    // Large pages must be asked for before their first byte is touched. What lies before the first boundary could only
    // have small ones, so it is set aside.
    char* const start = first + firstSize + 64;
    const std::size_t toBoundary = largePage - reinterpret_cast<std::uintptr_t>(start) % largePage;
    madvise(start + toBoundary, reserved - 2 * largePage, MADV_HUGEPAGE);
    [[maybe_unused]] static const void* volatile const skipped = std::malloc(toBoundary + 64);
    mallopt(M_TOP_PAD, megabyte);
#endif
}

} // namespace xsdtool
