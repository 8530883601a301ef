#include "workspace/latest_job.h"

#include <QCoreApplication>

#include <new>

namespace studio {

LatestJob::LatestJob() {
    pool_.setMaxThreadCount(1);
}

LatestJob::~LatestJob() {
    cancel();
    pool_.waitForDone();
}

void LatestJob::start(std::function<Delivery()> work) {
    pool_.start([this, number = ++latest_, work = std::move(work)] {
        if (number != latest_) {
            return;
        }
        try {
            const auto deliver = [this, number, delivery = work()] {
                if (number == latest_) {
                    delivery();
                }
            };
            QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
        } catch (const std::bad_alloc&) {
            qWarning("A background job ran out of memory.");
        }
    });
}

void LatestJob::waitUntilIdle() {
    pool_.waitForDone();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

} // namespace studio
