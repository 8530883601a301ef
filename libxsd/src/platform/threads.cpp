#include "platform/threads.h"

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

#if defined(__linux__)
#include <sched.h>
#endif

namespace xsd::platform {
namespace {

/// The cores that this thread may use, but for the one that it is on. Linux often starts a thread on its creator's
/// core, and takes longer to move it than a schema takes to load.
class SpareCores {
public:
#if defined(__linux__)
    SpareCores() {
        if (const int own = sched_getcpu(); own >= 0 && sched_getaffinity(0, sizeof cores_, &cores_) == 0) {
            CPU_CLR(own, &cores_);
        }
    }

    unsigned count() const { return static_cast<unsigned>(CPU_COUNT(&cores_)); }
    void moveThisThreadThere() const { sched_setaffinity(0, sizeof cores_, &cores_); }

private:
    cpu_set_t cores_{};
#else
    unsigned count() const { return std::max(std::thread::hardware_concurrency(), 1U) - 1; }
    void moveThisThreadThere() const {}
#endif
};

} // namespace

void onEveryCore(const std::function<void()>& work) {
    constexpr unsigned mostHelpers = 7;
    const SpareCores spare;
    std::vector<std::future<void>> helpers;
    const auto help = [&spare, &work, caller = std::this_thread::get_id()] {
        if (std::this_thread::get_id() != caller) {
            spare.moveThisThreadThere();
            work();
        }
    };
    while (helpers.size() < std::min(spare.count(), mostHelpers)) {
        // With both policies, a system that has no thread to spare leaves the work to this one.
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, help));
        std::this_thread::yield();
    }
    work();
    std::ranges::for_each(helpers, &std::future<void>::get);
}

} // namespace xsd::platform
