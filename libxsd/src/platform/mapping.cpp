#include "platform/mapping.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <mutex>

#include <sys/mman.h>
#include <unistd.h>

namespace xsd::platform {

/// The addresses of one mapping. The signal handler can take no lock, so `version` is odd while they are being set.
struct GuardedRange {
    std::atomic<unsigned> version = 0;
    std::atomic<std::uintptr_t> begin = 0;
    /// 0 while the entry is free.
    std::atomic<std::uintptr_t> end = 0;
    std::atomic<bool> isCutShort = false;

    void set(std::uintptr_t newBegin, std::uintptr_t newEnd) {
        ++version;
        begin = newBegin;
        end = newEnd;
        isCutShort = false;
        ++version;
    }

    bool contains(std::uintptr_t address) const {
        const unsigned before = version;
        return before % 2 == 0 && begin <= address && address < end && version == before;
    }
};

namespace {

/// A signal handler belongs to the whole process, so this has to be global.
struct BusErrorGuard {
    std::array<GuardedRange, 256> ranges;
    std::size_t pageSize = 0;
    struct sigaction earlier{};
    /// For all but the handler.
    std::mutex mutex;
    std::size_t rangesInUse = 0;
    bool isInstalled = false;
};

constinit BusErrorGuard busErrorGuard;

bool fillWithZerosFrom(char* faulty) {
    const auto address = reinterpret_cast<std::uintptr_t>(faulty);
    for (GuardedRange& range : busErrorGuard.ranges) {
        if (range.contains(address)) {
            range.isCutShort = true;
            const std::size_t withinPage = address % busErrorGuard.pageSize;
            return mmap(faulty - withinPage, range.end - address + withinPage, PROT_READ,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED;
        }
    }
    return false;
}

void passToEarlierHandler(int signal, siginfo_t* details, void* context) {
    const struct sigaction& earlier = busErrorGuard.earlier;
    if (earlier.sa_handler == SIG_DFL || earlier.sa_handler == SIG_IGN) {
        sigaction(signal, &earlier, nullptr);
        std::raise(signal);
    } else if ((earlier.sa_flags & SA_SIGINFO) != 0) {
        earlier.sa_sigaction(signal, details, context);
    } else {
        earlier.sa_handler(signal);
    }
}

void handleBusError(int signal, siginfo_t* details, void* context) {
    const int interruptedErrno = errno;
    const bool isMended = details->si_code == BUS_ADRERR && fillWithZerosFrom(static_cast<char*>(details->si_addr));
    errno = interruptedErrno;
    if (!isMended) {
        passToEarlierHandler(signal, details, context);
    }
}

void installBusErrorHandler() {
    busErrorGuard.pageSize = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    struct sigaction action{};
    action.sa_sigaction = handleBusError;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    sigemptyset(&action.sa_mask);
    sigaction(SIGBUS, nullptr, &busErrorGuard.earlier);
    busErrorGuard.isInstalled = sigaction(SIGBUS, &action, nullptr) == 0;
}

/// A handler that the program has set since may pass signals on to ours. Both then stay as they are.
void removeBusErrorHandler() {
    struct sigaction present{};
    sigaction(SIGBUS, nullptr, &present);
    if (present.sa_sigaction == handleBusError) {
        sigaction(SIGBUS, &busErrorGuard.earlier, nullptr);
        busErrorGuard.isInstalled = false;
    }
}

/// Null if there is no room for another.
GuardedRange* startGuarding(std::string_view bytes) {
    const std::lock_guard lock(busErrorGuard.mutex);
    const auto free = std::ranges::find_if(busErrorGuard.ranges, [](const auto& range) { return range.end == 0; });
    if (free == busErrorGuard.ranges.end()) {
        return nullptr;
    }
    if (!busErrorGuard.isInstalled) {
        installBusErrorHandler();
    }
    const auto begin = reinterpret_cast<std::uintptr_t>(bytes.data());
    free->set(begin, begin + bytes.size());
    ++busErrorGuard.rangesInUse;
    return &*free;
}

void stopGuarding(GuardedRange& range) {
    const std::lock_guard lock(busErrorGuard.mutex);
    range.set(0, 0);
    if (--busErrorGuard.rangesInUse == 0) {
        removeBusErrorHandler();
    }
}

} // namespace

std::unique_ptr<Mapping> Mapping::of(const InputFile& file, std::size_t padding) {
    auto mapping = std::make_unique<Mapping>(file);
    return mapping->map(padding) ? std::move(mapping) : nullptr;
}

bool Mapping::map(std::size_t padding) {
    if (!stamp_) {
        return false;
    }
    size_ = stamp_->size;
    padding_ = padding;
    // The file is laid over a larger stretch of zeros, which supplies the padding.
    void* zeros = mmap(nullptr, size_ + padding_, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (zeros == MAP_FAILED) {
        return false;
    }
    start_ = static_cast<char*>(zeros);
    const auto pageSize = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t inWholePages = size_ / pageSize * pageSize;
    if (mmap(start_, inWholePages, PROT_READ, MAP_PRIVATE | MAP_FIXED, file_.descriptor(), 0) == MAP_FAILED) {
        return false;
    }
    // The last part of a page is copied. If it were mapped, a file that grows would overwrite the padding.
    char* tail = start_ + inWholePages;
    const std::size_t tailSize = size_ - inWholePages;
    if (mprotect(tail, tailSize, PROT_READ | PROT_WRITE) != 0 ||
        pread(file_.descriptor(), tail, tailSize, static_cast<off_t>(inWholePages)) != static_cast<ssize_t>(tailSize)) {
        return false;
    }
    guard_ = startGuarding(bytes());
    return guard_ != nullptr;
}

Mapping::~Mapping() {
    if (guard_ != nullptr) {
        stopGuarding(*guard_);
    }
    if (start_ != nullptr) {
        munmap(start_, size_ + padding_);
    }
}

void Mapping::release(std::size_t begin, std::size_t end) const {
    const auto pageSize = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t first = begin / pageSize * pageSize;
    const std::size_t last = std::min(end, size_) / pageSize * pageSize;
    if (first < last) {
        madvise(start_ + first, last - first, MADV_DONTNEED);
    }
}

bool Mapping::isCutShort() const {
    return guard_->isCutShort;
}

bool Mapping::hasChanged() const {
    return isCutShort() || file_.stamp() != stamp_;
}

} // namespace xsd::platform
