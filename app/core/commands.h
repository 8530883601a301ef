#pragma once

#include "theme/theme.h"

#include <QAction>
#include <QObject>

#include <functional>
#include <map>
#include <string>
#include <vector>

class QMenu;
class QMenuBar;

namespace studio {

/// The ids of the places that every window has for commands. A feature may add menus of its own within these.
namespace menu {
inline constexpr const char* file = "file";
inline constexpr const char* edit = "edit";
inline constexpr const char* view = "view";
inline constexpr const char* go = "go";
inline constexpr const char* design = "design";
inline constexpr const char* refactor = "refactor";
inline constexpr const char* schema = "schema";
inline constexpr const char* project = "project";
inline constexpr const char* help = "help";
inline constexpr const char* toolBar = "toolbar";
/// These three are the context menus.
inline constexpr const char* onText = "on-text";
inline constexpr const char* onDiagram = "on-diagram";
inline constexpr const char* onTab = "on-tab";
} // namespace menu

/// The registry of commands. Each has a stable id, such as "file.save", which never changes once it is released.
///
/// A rank says where a command stands in a menu: lower ranks come first, and a separator parts each hundred from the
/// next. So features can share a menu without knowing each other.
class Commands : public QObject {
    Q_OBJECT

public:
    /// Completes the description of a command that has just been added.
    class Builder {
    public:
        Builder(Commands& commands, QAction& action) : commands_(commands), action_(action) {}

        /// It may stand in several menus.
        Builder& in(const char* menuId, int rank);
        /// In Qt's portable notation, with "; " between alternatives.
        Builder& keys(const QString& keys);
        /// The same for keys that work only in the widgets to which the action is added.
        Builder& localKeys(const QString& keys);
        Builder& icon(Icon icon);
        /// These two are asked again by refresh().
        Builder& enabledIf(std::function<bool()> condition);
        Builder& checkedIf(std::function<bool()> condition);
        /// Makes it one of the choices that are shown with radio buttons.
        Builder& inGroup(const char* groupId);
        /// The handler is called as long as `context` lives.
        QAction* runs(const QObject* context, std::function<void()> handler);

    private:
        Commands& commands_;
        QAction& action_;
    };

    Commands(QMenuBar& menuBar, QWidget& toolBar);

    Builder add(const std::string& id, const QString& text);
    QMenu* addMenu(const char* id, const QString& title, const char* parentId, int rank);
    /// Puts any action, or a menu's, in a further place.
    void place(QAction* action, const char* menuId, int rank);
    /// The same for a widget, which the registry then owns.
    void placeWidget(QWidget* widget, const char* menuId, int rank);

    QAction* action(const std::string& id) const { return actions_.at(id); }
    QMenu* findMenu(const char* id) const;
    /// All that can be chosen from the menus now, each with a title that makes sense outside them.
    std::vector<std::pair<QString, QAction*>> enabledCommands() const;

    /// Brings the enabled and checked states up to date. The window calls it after each change of what is open,
    /// current, selected or known.
    void refresh() const;
    /// For the closing of the window, when what the conditions ask about may be gone.
    void forgetConditions() { refreshers_.clear(); }

private:
    struct Container {
        QWidget* widget = nullptr;
        std::multimap<int, QAction*> actions;
    };

    void insert(Container& container, QAction* action, int rank);

    QMenuBar& menuBar_;
    std::map<std::string, QAction*> actions_;
    std::map<std::string, Container> containers_;
    std::map<std::string, QActionGroup*> groups_;
    std::vector<std::function<void()>> refreshers_;
};

/// The text of an action without its mnemonic and its ellipsis.
QString plainTitle(const QAction& action);

/// A name as the text of a menu item, tab or button, where "&" would otherwise mark a mnemonic.
QString withoutMnemonics(QString text);

} // namespace studio
