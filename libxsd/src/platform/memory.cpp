#include "platform/memory.h"

#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace xsd::platform {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t size) {
#if defined(MADV_HUGEPAGE)
    constexpr std::size_t largePage = std::size_t{2} << 20;
    if (size < 4 * largePage) {
        return;
    }
    // This moves `start` up to a page boundary, and takes what it skips off `size`.
    std::align(largePage, 1, start, size);
    madvise(start, size / largePage * largePage, MADV_HUGEPAGE);
#endif
}

} // namespace xsd::platform
