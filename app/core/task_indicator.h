#pragma once

#include <QTimer>
#include <QWidget>

class QAction;
class QLabel;
class QProgressBar;

namespace studio {

class Commands;

/// Shows the task that has run longest and how far it has come, with the command that stops it. A task that is over
/// in a moment is never seen.
class TaskIndicator : public QWidget {
    Q_OBJECT

public:
    explicit TaskIndicator(Commands& commands, QWidget* parent = nullptr);

private:
    void refresh();

    QLabel* title_;
    QProgressBar* bar_;
    QAction* stop_ = nullptr;
    QTimer poll_;
};

} // namespace studio
