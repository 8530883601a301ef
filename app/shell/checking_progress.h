#pragma once

#include <QTimer>
#include <QWidget>

class QAction;
class QProgressBar;
class QToolButton;

namespace studio {

class Commands;
class Workspace;

/// Shows how far a long check has come, with a button that stops it, and then one that resumes it.
class CheckingProgress : public QWidget {
    Q_OBJECT

public:
    CheckingProgress(Workspace& workspace, const Commands& commands, QWidget* parent = nullptr);

private:
    void follow();
    void refresh(bool isLong);

    Workspace& workspace_;
    QAction* stop_;
    QAction* resume_;
    QProgressBar* bar_;
    QToolButton* button_;
    /// Its first tick comes late, so that an ordinary check shows nothing.
    QTimer poll_;
};

} // namespace studio
