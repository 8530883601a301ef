#pragma once

#include "core/analysis.h"
#include "theme/theme.h"

#include <QObject>
#include <QTimer>

class QToolButton;

namespace studio {

class ProblemList;
class Workbench;

/// Shows what the analysis has found: the Problems panel, and the verdict in the status bar.
class ProblemsController : public QObject {
    Q_OBJECT

public:
    explicit ProblemsController(Workbench& bench);

private:
    void addCommands();
    void showProblems();
    QString whyNoProblems() const;
    void stepProblem(bool forwards);
    void showStatus();
    void showVerdict(const Analysis& analysis);
    void setVerdict(Icon icon, const QString& text);

    Workbench& bench_;
    ProblemList* list_;
    QToolButton* verdict_;
    QToolButton* resume_;
    /// Runs while an analysis is too young to mention, so that the verdict does not flicker with each key.
    QTimer youth_;
};

} // namespace studio
