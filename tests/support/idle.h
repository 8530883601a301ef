#pragma once

#include "core/task_manager.h"

#include <QCoreApplication>

/// Handles events until the condition holds, without polling or sleeping.
template <class Condition>
void runUntil(const Condition& holds) {
    while (!holds()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

inline void runUntilTasksEnd() {
    runUntil([] { return studio::TaskManager::instance().isIdle(); });
}
