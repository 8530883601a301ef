#pragma once

#include "core/problem.h"

#include <QWidget>

class QModelIndex;

namespace studio {

class PanelTree;
class ProblemModel;

/// The Problems panel. setFocus() goes to the list.
class ProblemList : public QWidget {
    Q_OBJECT

public:
    explicit ProblemList(QWidget* parent = nullptr);

    /// Null means none. The list keeps its scroll position.
    void setProblems(SharedProblems problems);
    /// What an empty list says, such as why nothing was checked.
    void setPlaceholder(const QString& text);
    /// Marks the problem at this position of the list, without a jump.
    void setCurrentProblem(int row);

signals:
    /// A problem or a related place was clicked, or Enter was pressed on it.
    void jumpRequested(const studio::SourcePlace& place);
    void replayRequested(const studio::Problem& problem);
    void fixRequested(const xsd::Fix& fix);

private:
    void jump(const QModelIndex& index);
    void copySelected() const;

    PanelTree* tree_;
    ProblemModel* model_;
};

} // namespace studio
