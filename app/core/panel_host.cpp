#include "core/panel_host.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace studio {

/// The stored layout knows the docks by these names.
PanelHost::PanelHost(QMainWindow& window)
    : window_(window),
      groups_{makeGroup("outlines", tr("Schema"), Qt::LeftDockWidgetArea),
              makeGroup("inspector", tr("Inspector"), Qt::RightDockWidgetArea),
              makeGroup("problems", tr("Problems"), Qt::BottomDockWidgetArea)} {
    // Otherwise the tallest tab would decide how low the dock can be.
    QTabWidget* bottom = groupAt(Side::Bottom).tabs;
    bottom->setMinimumHeight(4 * bottom->fontMetrics().height());
}

PanelHost::~PanelHost() {
    // The panels refer to the selection, which the window destroys before its children.
    for (const Group& group : groups_) {
        group.tabs->disconnect(this);
        delete group.dock;
    }
}

PanelHost::Group PanelHost::makeGroup(const char* name, const QString& title, Qt::DockWidgetArea area) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    connect(tabs, &QTabWidget::currentChanged, this, [this, tabs] { makeRoomFor(tabs->currentWidget()); });
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(QLatin1String(name));
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(tabs);
    // The tabs are title enough.
    dock->setTitleBarWidget(new QWidget(dock));
    window_.addDockWidget(area, dock);
    return {dock, tabs};
}

void PanelHost::add(QWidget* panel, const QString& title, Placement placement) {
    const auto index = std::ranges::count_if(placements_, [&placement](const auto& other) {
        return other.second.side == placement.side && other.second.rank <= placement.rank;
    });
    placements_[panel] = placement;
    QTabWidget* tabs = groupOf(panel).tabs;
    tabs->insertTab(static_cast<int>(index), panel, title);
    tabs->setCurrentIndex(0);
}

void PanelHost::setTitle(QWidget* panel, const QString& title) {
    QTabWidget* tabs = groupOf(panel).tabs;
    tabs->setTabText(tabs->indexOf(panel), title);
}

void PanelHost::setOffered(QWidget* panel, bool isOffered) {
    QTabWidget* tabs = groupOf(panel).tabs;
    tabs->setTabVisible(tabs->indexOf(panel), isOffered);
}

void PanelHost::bringUp(QWidget* panel) {
    const Group& group = groupOf(panel);
    group.dock->show();
    group.dock->raise();
    group.tabs->setCurrentWidget(panel);
    makeRoomFor(panel);
    panel->setFocus();
}

void PanelHost::toggle(QWidget* panel) {
    if (panel->isVisible() && panel->isAncestorOf(QApplication::focusWidget())) {
        groupOf(panel).dock->hide();
        emit putAway();
    } else {
        bringUp(panel);
    }
}

QWidget* PanelHost::dock(Side side) const {
    return groupAt(side).dock;
}

void PanelHost::applyDefaultSizes() {
    const Group& left = groupAt(Side::Left);
    const int leftWidth = std::max(left.tabs->tabBar()->sizeHint().width(), window_.width() / 5);
    window_.resizeDocks({left.dock, groupAt(Side::Right).dock}, {leftWidth, window_.width() / 5}, Qt::Horizontal);
    window_.resizeDocks({groupAt(Side::Bottom).dock}, {window_.height() / 6}, Qt::Vertical);
}

void PanelHost::makeRoomFor(const QWidget* panel) {
    if (panel == nullptr || !window_.isVisible()) {
        return;
    }
    const Placement& placement = placements_.at(panel);
    QDockWidget* dock = groupOf(panel).dock;
    const bool isBelow = placement.side == Side::Bottom;
    const auto needed = static_cast<int>(placement.leastShare * (isBelow ? window_.height() : window_.width()));
    if (needed > (isBelow ? dock->height() : dock->width())) {
        window_.resizeDocks({dock}, {needed}, isBelow ? Qt::Vertical : Qt::Horizontal);
    }
}

} // namespace studio
