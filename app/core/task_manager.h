#pragma once

#include "core/task.h"

#include <QObject>
#include <QThreadPool>

#include <deque>
#include <mutex>
#include <vector>

namespace studio {

/// Runs all the background work of the program on one pool, and knows what is running, for the status bar to show.
/// Work is started through a TaskSlot. Use it from the UI thread alone.
class TaskManager : public QObject {
    Q_OBJECT

public:
    /// It lives until the application object ends, and then stops and awaits whatever still runs.
    static TaskManager& instance();
    ~TaskManager() override;

    bool isIdle() const { return tasks_.empty(); }
    /// Those that the user may see and stop, the oldest first.
    std::vector<SharedTask> visibleTasks() const;

    /// Lets go of something large on the pool, since freeing a schema takes as long as a dropped frame.
    void discard(std::shared_ptr<const void> garbage);

signals:
    /// A task has started or ended.
    void changed();
    /// A task ended by an exception, as for lack of memory.
    void failed(const QString& title, const QString& reason);

private:
    friend class TaskSlot;

    TaskManager();

    void add(const SharedTask& task);
    /// Takes a task whose work is over off the list, and tells its slot. A second call does nothing.
    void finish(const SharedTask& task);
    void runNext();

    std::vector<SharedTask> tasks_;
    /// Tasks pass to the pool and back under a standard mutex, because the thread sanitiser cannot see Qt's locks.
    std::mutex handover_;
    std::deque<SharedTask> waiting_;
    QThreadPool pool_;
};

} // namespace studio
