#include "documents/analysis_scheduler.h"

#include "support/assertion.h"
#include "workspace/analyzer.h"

#include <algorithm>
#include <atomic>

namespace studio {
namespace {

constexpr qint64 shortestDelay = 30;
constexpr qint64 longestDelay = 40;
constexpr qint64 delayForHugeText = 500;
constexpr std::size_t hugeText = std::size_t{32} << 20U;

} // namespace

/// What the tasks keep from one run to the next. Their slot runs one at a time.
struct AnalysisScheduler::Worker {
    xsd::workspace::Analyzer analyzer;
    SharedFindings last = std::make_shared<const Findings>();
    std::atomic<DocumentId> instanceBeingRead = 0;

    /// Null if the run was stopped.
    SharedFindings run(const xsd::workspace::Workspace& workspace, const std::stop_token& stopLoading,
                       TaskProgress& progress) {
        const auto report = [this, &progress](DocumentId instance, std::size_t done, std::size_t total) {
            instanceBeingRead = instance;
            progress.report(done, total);
        };
        auto snapshot = analyzer.run(workspace, {stopLoading, progress.stopToken(), report});
        if (!snapshot) {
            return nullptr;
        }
        last = std::make_shared<const Findings>(std::move(snapshot), *last);
        return last;
    }
};

AnalysisScheduler::AnalysisScheduler(std::function<xsd::workspace::Workspace()> currentWorkspace)
    : currentWorkspace_(std::move(currentWorkspace)), worker_(std::make_shared<Worker>()) {
    debounce_.setSingleShot(true);
    connect(&debounce_, &QTimer::timeout, this, &AnalysisScheduler::start);
    connect(&task_, &TaskSlot::stoppedByUser, this, [this] { emit stoppedByUser(worker_->instanceBeingRead); });
    connect(&task_, &TaskSlot::failed, this, [this] {
        // An exception may have left the analyzer half way through a change.
        worker_ = std::make_shared<Worker>();
        deliver(worker_->last);
    });
}

AnalysisScheduler::~AnalysisScheduler() {
    task_.cancel();
    stopLoading_.request_stop();
}

void AnalysisScheduler::runSoon(Stale stale, std::size_t textSize) {
    const qint64 usualDelay = std::clamp(lastRunTime_, shortestDelay, longestDelay);
    invalidate(stale, static_cast<int>(textSize > hugeText ? delayForHugeText : usualDelay));
}

void AnalysisScheduler::runNow(Stale stale) {
    invalidate(stale, 0);
}

void AnalysisScheduler::invalidate(Stale stale, int delay) {
    task_.cancel();
    if (stale == Stale::Schemas) {
        stopLoading_.request_stop();
        stopLoading_ = {};
    }
    debounce_.start(delay);
    if (isIdle_) {
        isIdle_ = false;
        emit idleChanged();
    }
}

void AnalysisScheduler::start() {
    auto analyse = [worker = worker_, workspace = currentWorkspace_(), stopLoading = stopLoading_.get_token()](
                       TaskProgress& progress) { return worker->run(workspace, stopLoading, progress); };
    clock_.start();
    task_.start(tr("Loading and validating"), std::move(analyse),
                [this](const SharedFindings& findings) { deliver(findings); });
}

void AnalysisScheduler::deliver(const SharedFindings& findings) {
    // Whatever stops a run also cancels its task.
    XSD_ASSERT(findings, runNow(Stale::Instances); return);
    lastRunTime_ = clock_.elapsed();
    isIdle_ = true;
    emit finished(findings);
    emit idleChanged();
}

} // namespace studio
