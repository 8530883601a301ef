#pragma once

#include "theme/theme.h"

#include <QToolBar>

#include <functional>

class QLineEdit;
class QMenu;

namespace studio {

class DiagramView;
class Overview;

/// The toolbar, the keys and the context menu of a diagram.
class DiagramTools : public QToolBar {
    Q_OBJECT

public:
    explicit DiagramTools(DiagramView& view);

private:
    void addKindChooser();
    void addOptionsMenu();
    void addExportMenu();
    void addSearchField();
    QMenu* addMenuButton(Icon icon, const QString& text);
    /// The keys work while the canvas has the focus.
    QAction* makeAction(const QString& text, const char* keys, std::function<void()> handler);
    void showContextMenu(const QPoint& position);
    void showStep();
    void askAndExport();

    DiagramView& view_;
    Overview* overview_;
    QLineEdit* search_ = nullptr;
    /// The context menu's own.
    QAction* toSource_;
    QAction* startHere_;
    QAction* toType_;
    QAction* showStep_;
    QAction* prune_;
    QList<QAction*> general_;
};

} // namespace studio
