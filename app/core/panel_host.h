#pragma once

#include <QObject>

#include <array>
#include <map>

class QDockWidget;
class QMainWindow;
class QTabWidget;

namespace studio {

/// The three groups of tabs around the editors, to which features add their panels.
class PanelHost : public QObject {
    Q_OBJECT

public:
    enum class Side { Left, Right, Bottom };

    struct Placement {
        Side side = Side::Bottom;
        /// Lower ranks come first.
        int rank = 0;
        /// The share of the window's width, or at the bottom its height, that the panel needs while it is in front.
        double leastShare = 0;
    };

    explicit PanelHost(QMainWindow& window);
    ~PanelHost() override;

    /// The host owns the panel from then on.
    void add(QWidget* panel, const QString& title, Placement placement);
    void setTitle(QWidget* panel, const QString& title);
    /// A panel that is not offered has no tab.
    void setOffered(QWidget* panel, bool isOffered);
    /// Brings the panel to the front, and gives it the focus.
    void bringUp(QWidget* panel);
    /// The same, unless it has the focus already: then its side is put away.
    void toggle(QWidget* panel);

    QWidget* dock(Side side) const;
    /// For a first start. The window must have its size.
    void applyDefaultSizes();

signals:
    /// The side that had the focus is gone.
    void putAway();

private:
    struct Group {
        QDockWidget* dock = nullptr;
        QTabWidget* tabs = nullptr;
    };

    Group makeGroup(const char* name, const QString& title, Qt::DockWidgetArea area);
    const Group& groupAt(Side side) const { return groups_.at(static_cast<std::size_t>(side)); }
    const Group& groupOf(const QWidget* panel) const { return groupAt(placements_.at(panel).side); }
    void makeRoomFor(const QWidget* panel);

    QMainWindow& window_;
    std::array<Group, 3> groups_;
    std::map<const QWidget*, Placement> placements_;
};

} // namespace studio
