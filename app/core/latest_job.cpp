#include "core/latest_job.h"

#include <new>

namespace studio {

LatestJob::~LatestJob() {
    cancel();
}

void LatestJob::start(std::function<Delivery()> work) {
    worker_.post([this, number = ++latest_, work = std::move(work)] {
        if (number != latest_) {
            return;
        }
        try {
            worker_.reply([this, number, delivery = work()] {
                if (number == latest_) {
                    delivery();
                }
            });
        } catch (const std::bad_alloc&) {
            qWarning("A background job ran out of memory.");
        }
    });
}

void LatestJob::waitUntilIdle() {
    worker_.waitForTasks();
    worker_.deliverReplies();
}

} // namespace studio
