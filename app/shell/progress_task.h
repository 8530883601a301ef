#pragma once

#include "core/latest_job.h"

#include <QPointer>

#include <stop_token>

class QProgressDialog;
class QWidget;

namespace studio {

/// Long work off the UI thread. If it takes more than a moment, a dialog shows its progress and can cancel it.
class ProgressTask : public QObject {
public:
    using Progress = std::function<void(std::size_t done, std::size_t total)>;
    using Work = std::function<LatestJob::Delivery(const std::stop_token&, const Progress&)>;

    ~ProgressTask() override;

    /// Cancels the work in hand. Cancelled work delivers nothing.
    void start(QWidget* window, const QString& title, Work work);
    void waitUntilIdle() { job_.waitUntilIdle(); }

private:
    void cancel();

    std::stop_source stop_;
    QPointer<QProgressDialog> dialog_;
    LatestJob job_;
};

} // namespace studio
