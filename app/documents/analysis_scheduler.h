#pragma once

#include "core/analysis.h"
#include "core/task_slot.h"
#include "documents/findings.h"

#include <QObject>
#include <QTimer>

#include <functional>

namespace studio {

/// Runs the analysis as a task after each change, and passes on only the results that are still true.
class AnalysisScheduler : public QObject {
    Q_OBJECT

public:
    /// What a change makes worthless, besides the validation that is under way.
    enum class Stale { Instances, Schemas };

    explicit AnalysisScheduler(std::function<xsd::workspace::Workspace()> currentWorkspace);
    ~AnalysisScheduler() override;

    /// For typing: waits for a short pause, a little longer if the last run was slow. Copying a huge text would get
    /// in the way of the next key, so that waits for the typing to end.
    void runSoon(Stale stale, std::size_t textSize);
    void runNow(Stale stale);

    bool isIdle() const { return isIdle_; }

signals:
    /// After a failure, the findings are empty.
    void finished(const studio::SharedFindings& findings);
    /// `instance` is the one that was being read, or 0 if schemas were being loaded.
    void stoppedByUser(studio::DocumentId instance);
    void idleChanged();

private:
    struct Worker;

    void invalidate(Stale stale, int delay);
    void start();
    void deliver(const SharedFindings& findings);

    std::function<xsd::workspace::Workspace()> currentWorkspace_;
    /// Shared with the task in hand, which may outlive the scheduler.
    std::shared_ptr<Worker> worker_;
    QTimer debounce_;
    QElapsedTimer clock_;
    std::stop_source stopLoading_;
    bool isIdle_ = true;
    qint64 lastRunTime_ = 0;
    TaskSlot task_;
};

} // namespace studio
