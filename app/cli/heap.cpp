#include "heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace xsdtool {

void prepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr int megabyte = 1 << 20;
    constexpr int reserved = 96 * megabyte;
    // One heap serves all threads, and blocks of every size but the largest.
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_MMAP_THRESHOLD, 16 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 2 * reserved);
    mallopt(M_TOP_PAD, reserved);
    char* const start = static_cast<char*>(sbrk(0));
    // This makes the heap grow by the padding, which takes no memory until it is used. Its part before the first
    // boundary of a large page is never freed, since it could only have small ones.
    const auto toBoundary = 2 * megabyte - reinterpret_cast<std::uintptr_t>(start) % (2 * megabyte);
    [[maybe_unused]] static const void* volatile const skipped = std::malloc(toBoundary + megabyte / 4);
    madvise(start + toBoundary, reserved, MADV_HUGEPAGE);
    mallopt(M_TOP_PAD, megabyte);
#endif
}

} // namespace xsdtool
