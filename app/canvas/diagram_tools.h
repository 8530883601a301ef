#pragma once

#include "diagram/view_options.h"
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
    /// Enabled while the kind of diagram offers the option.
    QAction* makeOption(const QString& text, const char* keys, xsd::diagram::ViewOption option);
    void showContextMenu(const QPoint& position);
    void goToType();
    void showStep();
    void askAndExport();

    DiagramView& view_;
    Overview* overview_;
    QLineEdit* search_ = nullptr;
    /// These act on the current node, and appear only in the context menu.
    QAction* toSource_;
    QAction* startHere_;
    QAction* toType_;
    QAction* showStep_;
    QAction* prune_;
    QList<QAction*> general_;
};

} // namespace studio
