#include "core/commands.h"

#include "support/assertion.h"

#include <QActionGroup>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QWidgetAction>

namespace studio {
namespace {

constexpr int ranksInSection = 100;

void addEnabled(const QMenu& menu, const QString& prefix, std::vector<std::pair<QString, QAction*>>& found) {
    for (QAction* action : menu.actions()) {
        if (const QMenu* inner = action->menu()) {
            addEnabled(*inner, plainTitle(*action) + QLatin1String(": "), found);
        } else if (action->isEnabled() && !action->isSeparator()) {
            found.emplace_back(prefix + plainTitle(*action), action);
        }
    }
}

} // namespace

Commands::Builder& Commands::Builder::in(const char* menuId, int rank) {
    commands_.place(&action_, menuId, rank);
    return *this;
}

Commands::Builder& Commands::Builder::keys(const QString& keys) {
    if (!keys.isEmpty()) {
        action_.setShortcuts(QKeySequence::listFromString(keys));
        const QString shown = action_.shortcut().toString(QKeySequence::NativeText);
        action_.setToolTip(Commands::tr("%1 (%2)").arg(plainTitle(action_), shown));
    }
    return *this;
}

Commands::Builder& Commands::Builder::localKeys(const QString& keys) {
    action_.setShortcutContext(Qt::WidgetShortcut);
    return this->keys(keys);
}

Commands::Builder& Commands::Builder::icon(Icon icon) {
    action_.setIcon(theme::icon(icon));
    return *this;
}

Commands::Builder& Commands::Builder::enabledIf(std::function<bool()> condition) {
    commands_.refreshers_.emplace_back(
        [action = &action_, condition = std::move(condition)] { action->setEnabled(condition()); });
    return *this;
}

Commands::Builder& Commands::Builder::checkedIf(std::function<bool()> condition) {
    action_.setCheckable(true);
    commands_.refreshers_.emplace_back(
        [action = &action_, condition = std::move(condition)] { action->setChecked(condition()); });
    return *this;
}

Commands::Builder& Commands::Builder::inGroup(const char* groupId) {
    QActionGroup*& group = commands_.groups_[groupId];
    if (group == nullptr) {
        group = new QActionGroup(&commands_);
    }
    group->addAction(&action_);
    return *this;
}

QAction* Commands::Builder::runs(const QObject* context, std::function<void()> handler) {
    connect(&action_, &QAction::triggered, context, std::move(handler));
    return &action_;
}

Commands::Commands(QMenuBar& menuBar, QWidget& toolBar) : menuBar_(menuBar) {
    const std::pair<const char*, QString> topMenus[] = {
        {menu::file, tr("&File")},     {menu::edit, tr("&Edit")},       {menu::view, tr("&View")},
        {menu::go, tr("&Go")},         {menu::design, tr("&Design")},   {menu::refactor, tr("&Refactor")},
        {menu::schema, tr("&Schema")}, {menu::project, tr("&Project")}, {menu::help, tr("&Help")}};
    for (const auto& [id, title] : topMenus) {
        containers_[id].widget = menuBar.addMenu(title);
    }
    for (const char* id : {menu::onText, menu::onDiagram, menu::onTab}) {
        containers_[id].widget = new QMenu(&menuBar);
    }
    containers_[menu::toolBar].widget = &toolBar;
}

Commands::Builder Commands::add(const std::string& id, const QString& text) {
    auto* added = new QAction(text, this);
    added->setObjectName(QString::fromStdString(id));
    added->setIconText(plainTitle(*added));
    added->setToolTip(added->iconText());
    const bool isNew = actions_.emplace(id, added).second;
    XSD_CHECK(isNew);
    return {*this, *added};
}

QMenu* Commands::addMenu(const char* id, const QString& title, const char* parentId, int rank) {
    XSD_CHECK(!containers_.contains(id));
    auto* added = new QMenu(title, &menuBar_);
    containers_[id].widget = added;
    place(added->menuAction(), parentId, rank);
    return added;
}

void Commands::place(QAction* action, const char* menuId, int rank) {
    const auto found = containers_.find(menuId);
    XSD_ASSERT(found != containers_.end(), return);
    Container& container = found->second;
    // Every section but the first starts with a separator. A menu hides one that has nothing before it.
    const int section = rank / ranksInSection * ranksInSection;
    if (section > ranksInSection && !container.actions.contains(section)) {
        auto* separator = new QAction(this);
        separator->setSeparator(true);
        insert(container, separator, section);
    }
    insert(container, action, rank);
}

void Commands::placeWidget(QWidget* widget, const char* menuId, int rank) {
    auto* action = new QWidgetAction(this);
    action->setDefaultWidget(widget);
    place(action, menuId, rank);
}

void Commands::insert(Container& container, QAction* action, int rank) {
    const auto next = container.actions.upper_bound(rank);
    container.widget->insertAction(next != container.actions.end() ? next->second : nullptr, action);
    container.actions.emplace(rank, action);
}

QMenu* Commands::findMenu(const char* id) const {
    return qobject_cast<QMenu*>(containers_.at(id).widget);
}

std::vector<std::pair<QString, QAction*>> Commands::enabledCommands() const {
    std::vector<std::pair<QString, QAction*>> found;
    for (const QAction* top : menuBar_.actions()) {
        addEnabled(*top->menu(), {}, found);
    }
    return found;
}

void Commands::refresh() const {
    for (const std::function<void()>& refresher : refreshers_) {
        refresher();
    }
}

QString plainTitle(const QAction& action) {
    // Chinese puts its mnemonic in brackets after the words.
    static const QRegularExpression marks(QStringLiteral(R"(\(&\w\)|&|…)"));
    return action.text().remove(marks);
}

QString withoutMnemonics(QString text) {
    return text.replace(QLatin1Char('&'), QLatin1String("&&"));
}

} // namespace studio
