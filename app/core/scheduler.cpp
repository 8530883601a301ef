#include "core/scheduler.h"

#include "core/analyzer.h"

#include <QElapsedTimer>
#include <QEventLoop>

#include <algorithm>
#include <exception>

namespace studio {

namespace {

constexpr qint64 shortestDelay = 30;
constexpr qint64 longestDelay = 40;
constexpr qint64 delayForHugeText = 500;
constexpr std::size_t hugeText = std::size_t{32} << 20U;

void renew(std::stop_source& source) {
    source.request_stop();
    source = {};
}

} // namespace

Scheduler::Scheduler(std::function<Snapshot()> takeSnapshot, QObject* parent)
    : QObject(parent), takeSnapshot_(std::move(takeSnapshot)) {
    debounce_.setSingleShot(true);
    connect(&debounce_, &QTimer::timeout, this, &Scheduler::start);
}

Scheduler::~Scheduler() {
    stopLoading_.request_stop();
    stopValidating_.request_stop();
}

void Scheduler::runSoon(Stale stale, std::size_t textSize) {
    const qint64 usualDelay = std::clamp(lastRunTime_, shortestDelay, longestDelay);
    invalidate(stale, static_cast<int>(textSize > hugeText ? delayForHugeText : usualDelay));
}

void Scheduler::runNow(Stale stale) {
    invalidate(stale, 0);
}

void Scheduler::waitUntilIdle() {
    while (!isIdle()) {
        QEventLoop loop;
        connect(this, &Scheduler::idleChanged, &loop, &QEventLoop::quit);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    }
}

void Scheduler::discard(std::shared_ptr<const void> garbage) {
    // Posted when the caller's own references are gone, so that the worker's is the last.
    const auto holder = std::make_shared<std::shared_ptr<const void>>(std::move(garbage));
    QTimer::singleShot(0, this, [this, holder] { worker_.post([holder] { holder->reset(); }); });
}

void Scheduler::invalidate(Stale stale, int delay) {
    const bool wasIdle = isIdle();
    ++generation_;
    renew(stopValidating_);
    if (stale == Stale::Schemas) {
        renew(stopLoading_);
    }
    debounce_.start(delay);
    if (wasIdle) {
        emit idleChanged();
    }
}

void Scheduler::start() {
    Snapshot snapshot = takeSnapshot_();
    snapshot.stopLoading = stopLoading_.get_token();
    snapshot.stopValidating = stopValidating_.get_token();
    worker_.post([this, snapshot = std::move(snapshot), generation = generation_] {
        Outcome outcome = analyse(snapshot);
        outcome.generation = generation;
        worker_.reply([this, outcome = std::move(outcome)]() mutable { deliver(std::move(outcome)); });
    });
}

Scheduler::Outcome Scheduler::analyse(const Snapshot& snapshot) {
    Outcome outcome;
    QElapsedTimer clock;
    clock.start();
    try {
        if (!analyzer_) {
            analyzer_ = std::make_unique<Analyzer>();
        }
        outcome.result = analyzer_->run(snapshot);
    } catch (const std::exception& error) {
        // Running out of memory here must not cost the user their unsaved edits.
        analyzer_.reset();
        outcome.failure = QString::fromUtf8(error.what());
    }
    outcome.milliseconds = clock.elapsed();
    return outcome;
}

void Scheduler::deliver(Outcome outcome) {
    if (outcome.generation != generation_) {
        discard(std::move(outcome.result));
        return;
    }
    delivered_ = outcome.generation;
    lastRunTime_ = outcome.milliseconds;
    if (outcome.result) {
        emit finished(outcome.result);
    } else {
        emit failed(outcome.failure);
    }
    emit idleChanged();
}

} // namespace studio
