#pragma once

#include <QElapsedTimer>
#include <QFuture>
#include <QPointer>
#include <QPromise>

#include <functional>
#include <memory>
#include <stop_token>

namespace studio {

class TaskSlot;

/// What running work is handed, to learn that it should stop and to say how far it has come.
class TaskProgress {
public:
    TaskProgress(QPromise<void>& promise, std::stop_token stop) : promise_(promise), stop_(std::move(stop)) {}

    const std::stop_token& stopToken() const { return stop_; }
    bool isStopped() const { return stop_.stop_requested(); }
    /// A total of 0 says that the work cannot tell. It is cheap enough to call for every item.
    void report(std::size_t done, std::size_t total);

private:
    QPromise<void>& promise_;
    std::stop_token stop_;
    int percent_ = -1;
};

/// A copy of something that has xsd::Options as its member `options`, such that stopping the task stops the work on it.
template <class WithOptions>
WithOptions stoppable(WithOptions subject, const TaskProgress& progress) {
    subject.options.stop = progress.stopToken();
    return subject;
}

/// One piece of background work. Only TaskSlot and TaskManager deal with these.
struct Task {
    /// Empty for housekeeping, which the user neither sees nor stops.
    QString title;
    /// Runs on the pool, and is destroyed there. Unset for work that the event loop drives.
    std::function<void(TaskProgress&)> work;
    /// Runs on the UI thread, unless the task has been stopped or has failed.
    std::function<void()> deliver;
    QPointer<TaskSlot> slot;

    std::stop_source stop;
    QPromise<void> promise;
    QFuture<void> future = promise.future();
    TaskProgress progress{promise, stop.get_token()};
    QElapsedTimer age;
    /// What the work has thrown.
    QString failure;
};

using SharedTask = std::shared_ptr<Task>;

} // namespace studio
