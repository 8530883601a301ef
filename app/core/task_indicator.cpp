#include "core/task_indicator.h"

#include "core/commands.h"
#include "core/task_manager.h"
#include "core/task_slot.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace studio {
namespace {

constexpr int millisecondsUnseen = 400;
constexpr int pollTime = 80;

void stopOldestTask() {
    const std::vector<SharedTask> tasks = TaskManager::instance().visibleTasks();
    if (!tasks.empty()) {
        tasks.front()->slot->stopByUser();
    }
}

} // namespace

TaskIndicator::TaskIndicator(Commands& commands, QWidget* parent)
    : QWidget(parent), title_(new QLabel), bar_(new QProgressBar) {
    stop_ = commands.add("task.stop", tr("&Stop the Running Task"))
                .in(menu::schema, 140)
                .keys("Shift+F7")
                .icon(Icon::Pause)
                .runs(this, stopOldestTask);
    stop_->setIconText(tr("Stop"));

    title_->setObjectName(QStringLiteral("taskTitle"));
    title_->setTextFormat(Qt::PlainText);
    bar_->setObjectName(QStringLiteral("taskProgress"));
    bar_->setAccessibleName(tr("Progress of the running task"));
    bar_->setFixedSize(140, fontMetrics().height());
    auto* button = new QToolButton;
    button->setObjectName(QStringLiteral("stopTask"));
    button->setDefaultAction(stop_);
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(title_);
    layout->addWidget(bar_);
    layout->addWidget(button);

    connect(&TaskManager::instance(), &TaskManager::changed, this, &TaskIndicator::refresh);
    connect(&poll_, &QTimer::timeout, this, &TaskIndicator::refresh);
    refresh();
}

void TaskIndicator::refresh() {
    const std::vector<SharedTask> tasks = TaskManager::instance().visibleTasks();
    const bool isLong = !tasks.empty() && tasks.front()->age.hasExpired(millisecondsUnseen);
    stop_->setEnabled(!tasks.empty());
    setVisible(isLong);
    if (tasks.empty()) {
        poll_.stop();
        return;
    }
    poll_.start(pollTime);
    if (isLong) {
        const Task& oldest = *tasks.front();
        const QString title = fontMetrics().elidedText(oldest.title, Qt::ElideMiddle, window()->width() / 4);
        title_->setText(tasks.size() == 1 ? title : tr("%1 and %2 more").arg(title, QString::number(tasks.size() - 1)));
        bar_->setMaximum(oldest.future.progressMaximum());
        bar_->setValue(oldest.future.progressValue());
    }
}

} // namespace studio
