#include "core/worker.h"

#include <QPointer>
#include <QThread>

namespace studio {

Worker::Worker() = default;

Worker::~Worker() {
    if (thread_) {
        waitForTasks();
        std::unique_lock lock(mutex_);
        isEnding_ = true;
        changed_.notify_all();
        lock.unlock();
        thread_->wait();
    }
}

void Worker::post(Task task) {
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(task));
    changed_.notify_all();
    if (!thread_) {
        // Some platforms give a thread only 512 KiB, too little for a schema that is nested to the limit.
        constexpr uint stackSize = 64U << 20U;
        thread_.reset(QThread::create([this] { serve(); }));
        thread_->setStackSize(stackSize);
        thread_->start();
    }
}

void Worker::reply(Task reply) {
    const std::lock_guard lock(mutex_);
    replies_.push_back(std::move(reply));
    QMetaObject::invokeMethod(this, "deliverReplies", Qt::QueuedConnection);
}

void Worker::waitForTasks() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return tasks_.empty() && !isBusy_; });
}

/// One at a time, since a reply may open a dialog and so come here again, or may end the worker.
void Worker::deliverReplies() {
    for (const QPointer<Worker> alive(this); alive;) {
        std::unique_lock lock(mutex_);
        if (replies_.empty()) {
            return;
        }
        const Task reply = std::move(replies_.front());
        replies_.pop_front();
        lock.unlock();
        reply();
    }
}

void Worker::serve() {
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return isEnding_ || !tasks_.empty(); });
        if (tasks_.empty()) {
            return;
        }
        Task task = std::move(tasks_.front());
        tasks_.pop_front();
        isBusy_ = true;
        lock.unlock();
        task();
        task = nullptr;
        lock.lock();
        isBusy_ = false;
        changed_.notify_all();
    }
}

} // namespace studio
