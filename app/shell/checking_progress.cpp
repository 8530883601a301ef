#include "shell/checking_progress.h"

#include "core/workspace.h"
#include "shell/commands.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace studio {

namespace {

constexpr int firstPollTime = 400;
constexpr int laterPollTime = 80;

} // namespace

CheckingProgress::CheckingProgress(Workspace& workspace, const Commands& commands, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      stop_(commands.action(Command::StopChecking)),
      resume_(commands.action(Command::ResumeChecking)),
      bar_(new QProgressBar),
      button_(new QToolButton) {
    bar_->setObjectName(QStringLiteral("checked"));
    bar_->setAccessibleName(tr("Progress of the check"));
    bar_->setFixedSize(140, fontMetrics().height());
    button_->setObjectName(QStringLiteral("stopOrResume"));
    button_->setAutoRaise(true);
    button_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button_->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(bar_);
    layout->addWidget(button_);

    commands.handle(Command::StopChecking, this, [this] { workspace_.stopChecking(); });
    commands.handle(Command::ResumeChecking, this, [this] { workspace_.resumeChecking(); });
    connect(&workspace, &Workspace::idleChanged, this, &CheckingProgress::follow);
    connect(&poll_, &QTimer::timeout, this, [this] {
        poll_.start(laterPollTime);
        refresh(workspace_.progress().document != 0);
    });
    follow();
}

void CheckingProgress::follow() {
    workspace_.isIdle() ? poll_.stop() : poll_.start(firstPollTime);
    stop_->setEnabled(!workspace_.isIdle());
    refresh(false);
}

void CheckingProgress::refresh(bool isLong) {
    resume_->setEnabled(workspace_.hasStoppedChecks());
    bar_->setValue(workspace_.progress().percent);
    bar_->setVisible(isLong);
    QAction* offered = isLong ? stop_ : resume_;
    if (button_->defaultAction() != offered) {
        button_->removeAction(button_->defaultAction());
        button_->setDefaultAction(offered);
    }
    button_->setVisible(offered->isEnabled());
}

} // namespace studio
