#include "core/task_slot.h"
#include "support/idle.h"
#include "support/registration.h"

#include <QSignalSpy>
#include <QThread>

#include <latch>

using namespace studio;

namespace {

/// Work that reports some progress, and then goes on until it is stopped.
struct EndlessWork {
    std::shared_ptr<std::latch> started = std::make_shared<std::latch>(1);

    int operator()(TaskProgress& progress) const {
        progress.report(3, 4);
        std::latch stopped(1);
        const std::stop_callback onStop(progress.stopToken(), [&stopped] { stopped.count_down(); });
        started->count_down();
        stopped.wait();
        return -1;
    }
};

auto giving(int value) {
    return [value](TaskProgress&) { return value; };
}

auto into(QList<int>& results) {
    return [&results](int result) { results.append(result); };
}

} // namespace

class TasksTest : public QObject {
    Q_OBJECT

private slots:
    void worksOnThePoolAndDeliversOnTheUiThread() {
        TaskSlot slot;
        QList<const QThread*> threads;
        slot.start(
            "a", [](TaskProgress&) { return QThread::currentThread(); },
            [&](const QThread* worker) { threads = {worker, QThread::currentThread()}; });
        runUntilTasksEnd();
        QVERIFY(threads.at(0) != thread());
        QCOMPARE(threads.at(1), thread());
    }

    void onlyTheLatestTaskOfASlotDelivers() {
        TaskSlot slot;
        QList<int> results;
        slot.start("a", EndlessWork(), into(results));
        slot.start("b", giving(2), into(results));
        slot.start("c", giving(3), into(results));
        runUntilTasksEnd();
        QCOMPARE(results, QList{3});
    }

    void aLongTaskDoesNotHoldUpAnotherSlot() {
        std::array<TaskSlot, 8> busy;
        QList<int> results;
        for (TaskSlot& slot : busy) {
            slot.start("long", EndlessWork(), into(results));
        }
        TaskSlot quick;
        quick.start("quick", giving(1), into(results));
        quick.finishNow();
        QCOMPARE(results, QList{1});
    }

    void destroyingASlotStopsItsTask() {
        QList<int> results;
        TaskSlot().start("a", EndlessWork(), into(results));
        runUntilTasksEnd();
        QVERIFY(results.isEmpty());
    }

    void theUserSeesProgressAndCanStop() {
        TaskSlot slot;
        const QSignalSpy stopped(&slot, &TaskSlot::stoppedByUser);
        QList<int> results;
        const EndlessWork work;
        slot.start("Counting", work, into(results));
        work.started->wait();
        const SharedTask task = TaskManager::instance().visibleTasks().at(0);
        QCOMPARE(task->title, "Counting");
        QCOMPARE(task->future.progressValue(), 75);
        task->slot->stopByUser();
        QVERIFY(TaskManager::instance().visibleTasks().empty());
        runUntilTasksEnd();
        QCOMPARE(stopped.size(), 1);
        QVERIFY(results.isEmpty());
    }

    void progressMayStartAgain() {
        TaskSlot slot;
        TaskProgress& progress = slot.begin("a");
        progress.report(9, 10);
        progress.report(1, 10);
        QCOMPARE(TaskManager::instance().visibleTasks().at(0)->future.progressValue(), 10);
        slot.cancel();
        QVERIFY(TaskManager::instance().isIdle());
    }

    void aFailureIsReportedAndDeliversNothing() {
        TaskSlot slot;
        const QSignalSpy failures(&TaskManager::instance(), &TaskManager::failed);
        QList<int> results;
        slot.start("Counting", [](TaskProgress&) -> int { throw std::bad_alloc(); }, into(results));
        runUntilTasksEnd();
        QCOMPARE(failures.at(0).at(0), "Counting");
        QVERIFY(results.isEmpty() && !slot.isBusy());
    }
};

XSD_TEST(TasksTest)
#include "tasks_test.moc"
