#pragma once

#include <QStatusBar>

#include <set>

class QAction;
class QLabel;
class QToolButton;

namespace studio {

/// The status bar, to which features add their own parts. Lower ranks stand further left.
class StatusBar : public QStatusBar {
public:
    explicit StatusBar(QWidget* parent = nullptr);

    void add(QWidget* part, int rank, int stretch = 0);
    /// It shows plain text. `name` is its object name.
    QLabel* addLabel(const char* name, int rank, int stretch = 0);
    QToolButton* addButton(const char* name, int rank);

private:
    std::multiset<int> ranks_;
};

} // namespace studio
