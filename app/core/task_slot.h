#pragma once

#include "core/task.h"

#include <QObject>

#include <optional>
#include <type_traits>

namespace studio {

/// The way to do work off the UI thread. A slot runs one task at a time, and only the latest counts: starting another,
/// or destroying the slot, stops the one in hand and drops its result.
class TaskSlot : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~TaskSlot() override;

    /// Calls `work(TaskProgress&)` on the pool, and then `done(result)` on the UI thread. The work may outlive the
    /// slot, so it must own all that it uses. The status bar shows the title if the task takes more than a moment.
    template <class Work, class Done>
    void start(const QString& title, Work work, Done done) {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work&, TaskProgress&>>>();
        auto keepResult = [result, work = std::move(work)](TaskProgress& progress) {
            result->emplace(work(progress));
            if (progress.isStopped()) {
                result->reset();
            }
        };
        enqueue(title, std::move(keepResult), [result, done = std::move(done)] { done(std::move(**result)); });
    }

    /// For work that the event loop drives, such as a download or another process. It lasts until cancel().
    TaskProgress& begin(const QString& title);

    /// Stops the task in hand, and drops its result.
    void cancel();
    /// The same at the user's wish.
    void stopByUser();
    /// Whether a result is still to come.
    bool isBusy() const { return wantedTask() != nullptr; }
    /// Blocks until the result is there, and delivers it. Only for where the next event must not come before that.
    void finishNow();

signals:
    void stoppedByUser();
    /// The work has thrown, so there is no result.
    void failed();

private:
    friend class TaskManager;

    SharedTask wantedTask() const;
    void enqueue(const QString& title, std::function<void(TaskProgress&)> work, std::function<void()> deliver);
    void conclude();

    SharedTask running_;
    /// Waits for a running task that has been told to stop.
    SharedTask next_;
};

} // namespace studio
