#pragma once

#include <QObject>
#include <QThreadPool>

#include <atomic>
#include <functional>

namespace studio {

/// Runs work off the UI thread, one piece at a time. Only the result of the latest request is delivered.
class LatestJob : public QObject {
public:
    /// What to do on the UI thread once the work is over.
    using Delivery = std::function<void()>;

    LatestJob();
    ~LatestJob() override;

    /// `work` must own all that it uses. If it runs out of memory, nothing is delivered.
    void start(std::function<Delivery()> work);
    /// Drops the result of the work in hand.
    void cancel() { ++latest_; }
    /// Returns once the result has been delivered.
    void waitUntilIdle();

private:
    std::atomic<std::uint64_t> latest_ = 0;
    QThreadPool pool_;
};

} // namespace studio
