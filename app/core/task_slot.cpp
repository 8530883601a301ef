#include "core/task_slot.h"

#include "core/task_manager.h"
#include "support/assertion.h"

#include <utility>

namespace studio {

TaskSlot::~TaskSlot() {
    cancel();
    if (running_) {
        running_->slot = nullptr;
    }
}

TaskProgress& TaskSlot::begin(const QString& title) {
    enqueue(title, {}, {});
    return wantedTask()->progress;
}

void TaskSlot::cancel() {
    next_ = nullptr;
    if (!running_) {
        return;
    }
    running_->stop.request_stop();
    const bool isDrivenByEvents = !running_->deliver;
    if (isDrivenByEvents) {
        TaskManager::instance().finish(SharedTask(running_));
    }
}

void TaskSlot::stopByUser() {
    cancel();
    emit stoppedByUser();
}

void TaskSlot::finishNow() {
    for (const QPointer<TaskSlot> alive(this); alive && isBusy();) {
        const SharedTask task = running_;
        XSD_ASSERT(task->deliver, return);
        task->future.waitForFinished();
        TaskManager::instance().finish(task);
    }
}

SharedTask TaskSlot::wantedTask() const {
    return running_ && !running_->stop.stop_requested() ? running_ : next_;
}

void TaskSlot::enqueue(const QString& title, std::function<void(TaskProgress&)> work, std::function<void()> deliver) {
    cancel();
    const auto task = std::make_shared<Task>();
    task->title = title;
    task->work = std::move(work);
    task->deliver = std::move(deliver);
    task->slot = this;
    task->age.start();
    if (running_) {
        next_ = task;
    } else {
        running_ = task;
        TaskManager::instance().add(task);
    }
}

/// Delivery comes last, since it may start another task or destroy the slot.
void TaskSlot::conclude() {
    const SharedTask ended = std::exchange(running_, std::exchange(next_, nullptr));
    const std::function<void()> deliver = std::exchange(ended->deliver, nullptr);
    if (running_) {
        TaskManager::instance().add(running_);
    }
    if (ended->stop.stop_requested()) {
        return;
    }
    if (ended->failure.isEmpty()) {
        deliver();
    } else {
        emit failed();
    }
}

} // namespace studio
