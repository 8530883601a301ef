#include "heap.h"

#include <cstdint>
#include <cstdlib>
#include <system_error>
#include <thread>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#endif

namespace xsdtool {

namespace {

[[maybe_unused]] constexpr std::size_t largePage = std::size_t{2} << 20;

} // namespace

void prepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr int megabyte = 1 << 20;
    constexpr int reserved = 96 * megabyte;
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

void warmHeap() {
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)
    constexpr std::size_t pages = 7;
    // A block that is too large for any gap shows where the unused part begins.
    static char* volatile const probe = static_cast<char*>(std::malloc(largePage / 16));
    char* const next = probe + (largePage - reinterpret_cast<std::uintptr_t>(probe) % largePage);
    // Left to itself, the thread would often start on this core.
    cpu_set_t spare{};
    if (sched_getaffinity(0, sizeof spare, &spare) != 0 || CPU_COUNT(&spare) < 2 || sched_getcpu() < 0) {
        return;
    }
    CPU_CLR(sched_getcpu(), &spare);
    try {
        std::thread([next, spare] {
            sched_setaffinity(0, sizeof spare, &spare);
            for (std::size_t page = 0; page < pages; ++page) {
                madvise(next + page * largePage, largePage, MADV_POPULATE_WRITE);
            }
        }).detach();
        std::this_thread::yield();
    } catch (const std::system_error&) {
        // Without a thread to spare, the pages come when they are first used.
        return;
    }
#endif
}

} // namespace xsdtool
