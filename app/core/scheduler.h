#pragma once

#include "core/analysis.h"
#include "core/worker.h"

#include <QObject>
#include <QTimer>

#include <functional>

namespace studio {

class Analyzer;

/// Runs the analysis on a thread of its own, and passes on only the results that are still true.
class Scheduler : public QObject {
    Q_OBJECT

public:
    /// What a change makes worthless, besides the validation that is under way.
    enum class Stale { Instances, Schemas };

    explicit Scheduler(std::function<Snapshot()> takeSnapshot, QObject* parent = nullptr);
    ~Scheduler() override;

    /// For typing: waits for a short pause, a little longer if the last run was slow. Taking the snapshot of a huge
    /// text would get in the way of the next key, so that waits for the typing to end.
    void runSoon(Stale stale, std::size_t textSize);
    void runNow(Stale stale);

    bool isIdle() const { return delivered_ == generation_; }
    /// Handles events until the latest result has been delivered.
    void waitUntilIdle();

    /// Lets go of something large on the worker thread, since freeing a schema takes as long as a dropped frame.
    void discard(std::shared_ptr<const void> garbage);

signals:
    void finished(const std::shared_ptr<const studio::AnalysisResult>& result);
    void failed(const QString& reason);
    void idleChanged();

private:
    struct Outcome {
        std::uint64_t generation = 0;
        std::shared_ptr<const AnalysisResult> result;
        QString failure;
        qint64 milliseconds = 0;
    };

    void invalidate(Stale stale, int delay);
    void start();
    Outcome analyse(const Snapshot& snapshot);
    void deliver(Outcome outcome);

    std::function<Snapshot()> takeSnapshot_;
    /// Used on the worker thread alone.
    std::unique_ptr<Analyzer> analyzer_;
    QTimer debounce_;
    std::stop_source stopLoading_;
    std::stop_source stopValidating_;
    std::uint64_t generation_ = 0;
    std::uint64_t delivered_ = 0;
    qint64 lastRunTime_ = 0;
    /// Last, so that its tasks end before what they use.
    Worker worker_;
};

} // namespace studio
