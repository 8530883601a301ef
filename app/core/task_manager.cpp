#include "core/task_manager.h"

#include "core/task_slot.h"
#include "support/assertion.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QThread>
#include <QTimer>

#include <algorithm>
#include <exception>

namespace studio {
namespace {

TaskManager* theTaskManager = nullptr;

} // namespace

TaskManager& TaskManager::instance() {
    if (theTaskManager == nullptr) {
        theTaskManager = new TaskManager;
        qAddPostRoutine([] { delete theTaskManager; });
    }
    return *theTaskManager;
}

TaskManager::TaskManager() {
    // Some platforms give a thread only 512 KiB, too little for a schema that is nested to the limit.
    pool_.setStackSize(64U << 20U);
    // A slot runs one task at a time. With a thread for each, a long job never holds up a completion.
    pool_.setMaxThreadCount(32);
}

TaskManager::~TaskManager() {
    for (const SharedTask& task : tasks_) {
        task->stop.request_stop();
    }
    pool_.waitForDone();
    const std::lock_guard lock(handover_);
    theTaskManager = nullptr;
}

std::vector<SharedTask> TaskManager::visibleTasks() const {
    std::vector<SharedTask> visible;
    for (const SharedTask& task : tasks_) {
        const SharedTask wanted = task->slot ? task->slot->wantedTask() : nullptr;
        if (wanted && !wanted->title.isEmpty()) {
            visible.push_back(wanted);
        }
    }
    return visible;
}

void TaskManager::discard(std::shared_ptr<const void> garbage) {
    const auto task = std::make_shared<Task>();
    task->work = [garbage = std::move(garbage)](TaskProgress&) {};
    // Started once the caller's own references are gone, so that the pool's is the last.
    QTimer::singleShot(0, this, [this, task] { add(task); });
}

void TaskManager::add(const SharedTask& task) {
    XSD_CHECK(QThread::currentThread() == thread());
    tasks_.push_back(task);
    task->promise.start();
    if (task->work) {
        auto* watcher = new QFutureWatcher<void>(this);
        connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, task] {
            watcher->deleteLater();
            finish(task);
        });
        watcher->setFuture(task->future);
        const std::lock_guard lock(handover_);
        waiting_.push_back(task);
        pool_.start([] { theTaskManager->runNext(); });
    }
    emit changed();
}

void TaskManager::runNext() {
    std::unique_lock lock(handover_);
    SharedTask task = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    try {
        task->work(task->progress);
    } catch (const std::exception& error) {
        // Running out of memory here must not cost the user their unsaved edits.
        task->failure = QString::fromUtf8(error.what());
    }
    task->work = nullptr;
    lock.lock();
    task->promise.finish();
    // The list keeps the task until finish() has had the lock, so its last reference is on the UI thread.
    task.reset();
}

void TaskManager::finish(const SharedTask& task) {
    std::unique_lock lock(handover_);
    lock.unlock();
    if (std::erase(tasks_, task) == 0) {
        return;
    }
    if (!task->failure.isEmpty() && !task->stop.stop_requested()) {
        emit failed(task->title, task->failure);
    }
    if (task->slot) {
        task->slot->conclude();
    }
    emit changed();
}

} // namespace studio
