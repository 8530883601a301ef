#pragma once

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>

class QThread;

namespace studio {

/// A thread that runs tasks in order, and the way back to the thread that owns it. Both directions pass through a
/// standard mutex, because the thread sanitiser cannot see the locks within Qt.
class Worker : public QObject {
    Q_OBJECT

public:
    using Task = std::function<void()>;

    Worker();
    /// Finishes the tasks, and drops the replies.
    ~Worker() override;

    /// The task runs on the worker's thread, and is destroyed there. It must not throw.
    void post(Task task);
    /// For a task to call. The reply runs from the owner's event loop.
    void reply(Task reply);
    /// Returns once the tasks have run, but not their replies.
    void waitForTasks();
    Q_INVOKABLE void deliverReplies();

private:
    void serve();

    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Task> tasks_;
    std::deque<Task> replies_;
    bool isBusy_ = false;
    bool isEnding_ = false;
    /// Started with the first task.
    std::unique_ptr<QThread> thread_;
};

} // namespace studio
