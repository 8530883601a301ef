#include "core/task.h"

namespace studio {

void TaskProgress::report(std::size_t done, std::size_t total) {
    const int percent = total == 0 ? -1 : static_cast<int>(done * 100 / total);
    if (percent == percent_) {
        return;
    }
    // A promise ignores a value that goes down, unless its range is set again.
    if (percent < percent_ || percent_ < 0) {
        promise_.setProgressRange(0, total == 0 ? 0 : 100);
    }
    promise_.setProgressValue(percent);
    percent_ = percent;
}

} // namespace studio
