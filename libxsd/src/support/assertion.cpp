#include "support/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace xsd {

void reportBrokenInvariant(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: broken invariant: %s\n", file, line, condition);
#ifndef NDEBUG
    std::abort();
#endif
}

} // namespace xsd
