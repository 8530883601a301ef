#pragma once

#include "core/worker.h"

#include <QObject>

#include <atomic>
#include <functional>

namespace studio {

/// Runs work off the UI thread, one piece at a time. Only the result of the latest request is delivered.
class LatestJob : public QObject {
public:
    /// What to do on the UI thread once the work is over.
    using Delivery = std::function<void()>;

    ~LatestJob() override;

    /// `work` must own all that it uses. If it runs out of memory, nothing is delivered.
    void start(std::function<Delivery()> work);
    /// For the work to call, to have something done on the UI thread before it is over.
    void interject(Delivery delivery) { worker_.reply(std::move(delivery)); }
    /// Drops the result of the work in hand.
    void cancel() { ++latest_; }
    /// Returns once the result has been delivered.
    void waitUntilIdle();

private:
    std::atomic<std::uint64_t> latest_ = 0;
    Worker worker_;
};

} // namespace studio
