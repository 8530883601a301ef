#include "shell/progress_task.h"

#include <QProgressDialog>
#include <QTimer>

namespace studio {

ProgressTask::~ProgressTask() {
    cancel();
}

void ProgressTask::start(QWidget* window, const QString& title, Work work) {
    constexpr int patience = 400;
    cancel();
    stop_ = {};
    dialog_ = new QProgressDialog(title, QProgressDialog::tr("Cancel"), 0, 0, window);
    dialog_->setAutoReset(false);
    QTimer::singleShot(patience, dialog_, &QWidget::show);
    connect(dialog_, &QProgressDialog::canceled, this, &ProgressTask::cancel);
    job_.start([this, work = std::move(work), stop = stop_.get_token()]() -> LatestJob::Delivery {
        const LatestJob::Delivery delivery = work(stop, [this, stop](std::size_t done, std::size_t total) {
            job_.interject([=, this] {
                if (dialog_ && !stop.stop_requested()) {
                    dialog_->setMaximum(static_cast<int>(total));
                    dialog_->setValue(static_cast<int>(done));
                }
            });
        });
        return [this, delivery] {
            cancel();
            delivery();
        };
    });
}

void ProgressTask::cancel() {
    stop_.request_stop();
    job_.cancel();
    if (QProgressDialog* dialog = std::exchange(dialog_, nullptr)) {
        dialog->hide();
        dialog->deleteLater();
    }
}

} // namespace studio
