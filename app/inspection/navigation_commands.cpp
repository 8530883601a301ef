#include "inspection/navigation_commands.h"

#include "assist/definitions.h"
#include "core/wording.h"
#include "editor/editor_pane.h"
#include "editor/mouse_tracker.h"
#include "panels/quick_picker.h"
#include "present/labels.h"
#include "present/search.h"
#include "workbench/workbench.h"

#include <QToolButton>

namespace studio {

NavigationCommands::NavigationCommands(Workbench& bench) : bench_(bench) {
    addHistoryCommands();
    QAction* find = bench.commands.add("go.find-component", tr("Find &Component"))
                        .in(menu::go, 210)
                        .keys("Ctrl+K")
                        .icon(Icon::Search)
                        .enabledIf([this] { return bench_.selection.schema().has_value(); })
                        .runs(this, [this] { findComponent(); });
    addFindButton(find);
    QAction* definition =
        bench.commands.add("go.definition", tr("Go to &Definition"))
            .in(menu::go, 220)
            .in(menu::onText, 110)
            .keys("F12")
            .enabledIf([this] { return bench_.currentDocument() != nullptr && bench_.selection.schema(); })
            .runs(this, [this] { goToDefinition(); });
    connect(&bench.area, &EditorArea::pageAdded, definition, [definition](const DocumentPage* page) {
        connect(&page->pane().mouseTracker(), &MouseTracker::linkClicked, definition, &QAction::trigger);
    });
}

void NavigationCommands::addHistoryCommands() {
    bench_.commands.add("go.back", tr("&Back"))
        .in(menu::go, 110)
        .in(menu::toolBar, 210)
        .keys("Alt+Left")
        .icon(Icon::Back)
        .enabledIf([this] { return bench_.selection.canGoBack(); })
        .runs(this, [this] {
            bench_.selection.back();
            bench_.navigator.revealSelection();
        });
    bench_.commands.add("go.forward", tr("&Forward"))
        .in(menu::go, 120)
        .in(menu::toolBar, 220)
        .keys("Alt+Right")
        .icon(Icon::Forward)
        .enabledIf([this] { return bench_.selection.canGoForward(); })
        .runs(this, [this] {
            bench_.selection.forward();
            bench_.navigator.revealSelection();
        });
}

/// At the far end of the toolbar, with its keys in its text.
void NavigationCommands::addFindButton(QAction* find) {
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bench_.commands.placeWidget(gap, menu::toolBar, 480);
    find->setIconText(find->toolTip());
    bench_.commands.place(find, menu::toolBar, 490);
    qobject_cast<QToolButton*>(bench_.toolBar.widgetForAction(find))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void NavigationCommands::goToDefinition() {
    if (!followLink(*bench_.area.currentPage())) {
        bench_.selection.select(bench_.navigator.componentMeant(), this);
        bench_.navigator.revealSelection();
    }
}

/// From a schemaLocation to its file, or from a value in an instance to the ID or key that it refers to.
bool NavigationCommands::followLink(const DocumentPage& page) {
    const Analysis* analysis = bench_.documents.currentAnalysis(page.document());
    const std::size_t caret = page.editor().caret();
    if (analysis == nullptr || !analysis->schema || !page.editor().hasFocus()) {
        return false;
    }
    if (const xsd::Place file = xsd::assist::linkedFileAt(*analysis->schema, *analysis->source, caret)) {
        bench_.selection.reveal(file);
        return true;
    }
    if (!analysis->psvi || !xsd::assist::isInValue(*analysis->psvi, caret)) {
        return false;
    }
    const auto findKey = [caret, instance = bench_.documents.contextOf(page.document())](TaskProgress& progress) {
        return xsd::assist::keyAt(stoppable(instance, progress), caret);
    };
    const auto goThere = [this, path = page.document().path()](std::optional<xsd::Span> key) {
        if (key) {
            bench_.navigator.jumpTo({path, *key});
        } else {
            bench_.navigator.revealSelection();
        }
    };
    keySearch_.start(tr("Looking for the key"), findKey, goThere);
    return true;
}

void NavigationCommands::findComponent() {
    constexpr std::size_t mostListed = 60;
    // The pop-up keeps its schema alive, and goes by keys in case that is replaced meanwhile.
    const auto entriesFor = [this, schema = *bench_.selection.schema()](const QString& typed) {
        std::vector<QuickPicker::Entry> entries;
        for (const auto* found : xsd::present::componentsLike(schema, typed.toStdString(), mostListed)) {
            entries.push_back({theme::icon(theme::symbolOf(*found)), wording(xsd::present::nameLabel(*found)),
                               wording(xsd::present::whereabouts(*found)),
                               std::bind_front(&NavigationCommands::showComponent, this, xsd::present::keyOf(*found))});
        }
        return entries;
    };
    QuickPicker::open(bench_.window, tr("Find a component by a few letters of its name"), entriesFor);
}

/// In the diagram if one is in view, since that opens no file, and otherwise in the text.
void NavigationCommands::showComponent(const std::string& key) {
    if (!bench_.selection.schema()) {
        return;
    }
    bench_.selection.select(xsd::present::findByKey(*bench_.selection.schema(), key), this);
    DocumentPage* page = bench_.area.nearestPage(Role::Schema);
    if (page != nullptr && page->isVisible() && !page->view().widgetId.isEmpty()) {
        page->showWidget(page->view().widgetId)->setFocus();
    } else {
        bench_.navigator.revealSelection();
    }
}

} // namespace studio
