#include "documents/editor_area.h"

#include "core/commands.h"
#include "documents/document_manager.h"
#include "documents/tab_group.h"
#include "editor/editor.h"
#include "support/assertion.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>

#include <algorithm>

namespace studio {

EditorArea::EditorArea(DocumentManager& documents, const DocumentViews& views, Selection& selection, Commands& commands)
    : documents_(documents),
      views_(views),
      selection_(selection),
      commands_(commands),
      split_(new QSplitter(Qt::Vertical)),
      sides_{new TabGroup(views, split_), new TabGroup(views, split_)} {
    auto* advice = new QLabel(tr("Open a schema or an XML document (Ctrl+O), or drop files here.\n\n"
                                 "Ctrl+N starts a new schema, and the File menu has an example."));
    advice->setAlignment(Qt::AlignCenter);
    advice->setWordWrap(true);
    advice->setForegroundRole(QPalette::PlaceholderText);
    addWidget(advice);
    addWidget(split_);
    split_->setChildrenCollapsible(false);
    for (TabGroup* side : sides_) {
        setUpSide(side);
    }

    connect(&documents, &DocumentManager::opened, this, &EditorArea::addPage);
    connect(&documents, &DocumentManager::closing, this, &EditorArea::removePage);
    connect(&documents, &DocumentManager::analysed, this, &EditorArea::showFindings);
    connect(qApp, &QApplication::focusChanged, this,
            [this](const QWidget* /*old*/, const QWidget* focused) { followFocus(focused); });
    addCommands();
    addViewCommand(views.text());
    connect(&views, &DocumentViews::added, this, &EditorArea::addViewCommand);
    refresh();
}

EditorArea::~EditorArea() {
    // The focus moves on while the pages are being destroyed.
    qApp->disconnect(this);
    for (const TabGroup* side : sides_) {
        side->disconnect(this);
    }
}

DocumentPage* EditorArea::pageOf(const Document* document) const {
    const std::vector<DocumentPage*> all = pages();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const DocumentPage* page) { return &page->document() == document; });
    return found != all.end() ? *found : nullptr;
}

std::vector<DocumentPage*> EditorArea::pages() const {
    std::vector<DocumentPage*> all;
    for (const TabGroup* side : sides_) {
        for (int index = 0; index < side->count(); ++index) {
            all.push_back(side->page(index));
        }
    }
    return all;
}

DocumentPage* EditorArea::nearestPage(Role role) const {
    std::vector<DocumentPage*> candidates{current_, sides_[0]->currentPage(), sides_[1]->currentPage()};
    std::ranges::copy(pages(), std::back_inserter(candidates));
    const auto found = std::ranges::find_if(
        candidates, [role](const DocumentPage* page) { return page != nullptr && page->document().role() == role; });
    return found != candidates.end() ? *found : nullptr;
}

void EditorArea::activate(DocumentPage& page) {
    sideOf(page)->setCurrentWidget(&page);
    refresh();
    page.setFocus();
    setCurrent(&page);
}

QWidget* EditorArea::side(int number) const {
    return sides_.at(number);
}

void EditorArea::moveToOtherSide(DocumentPage& page) {
    TabGroup* from = sideOf(page);
    from->removeTab(from->indexOf(&page));
    otherSide(from)->addTab(&page, {});
    activate(page);
}

void EditorArea::setUpSide(TabGroup* side) {
    connect(side, &QTabWidget::currentChanged, side, &TabGroup::refresh);
    connect(side, &QTabWidget::tabBarClicked, this, [this, side](int index) {
        if (DocumentPage* page = side->page(index)) {
            activate(*page);
        }
    });
    connect(side, &QTabWidget::tabCloseRequested, this,
            [this, side](int index) { emit closeRequested(&side->page(index)->document()); });
    connect(side, &TabGroup::viewChosen, this,
            [this, side](const QString& id) { chooseView(side->currentPage(), id); });
    connect(side, &TabGroup::menuRequested, this, [this, side](const QPoint& position) {
        activate(*side->currentPage());
        commands_.findMenu(menu::onTab)->popup(position);
    });
    // Queued, so that the tab bar ends its own drag before it loses the tab.
    const auto drop = [this, side](const QPoint& position) {
        const QWidget* target = otherSide(side)->isVisible() ? otherSide(side) : side;
        if (side->currentPage() != nullptr && target->rect().contains(target->mapFromGlobal(position))) {
            moveToOtherSide(*side->currentPage());
        }
    };
    connect(side, &TabGroup::tabDropped, this, drop, Qt::QueuedConnection);
}

void EditorArea::addCommands() {
    const auto hasSeveralTabs = [this] { return sides_[0]->count() + sides_[1]->count() > 1; };
    commands_.add("view.move-to-other-side", tr("&Move Tab to the Other Side"))
        .in(menu::view, 210)
        .in(menu::onTab, 110)
        .keys("Ctrl+\\")
        .icon(Icon::Split)
        .enabledIf(hasSeveralTabs)
        .runs(this, [this] { moveToOtherSide(*current_); });
    commands_.add("view.side-by-side", tr("Split &Left and Right"))
        .in(menu::view, 220)
        .checkedIf([this] { return split_->orientation() == Qt::Horizontal; })
        .runs(this, [this] {
            split_->setOrientation(split_->orientation() == Qt::Vertical ? Qt::Horizontal : Qt::Vertical);
        });
    commands_.add("go.next-tab", tr("Next &Tab"))
        .in(menu::go, 410)
        .keys("Ctrl+Tab; Ctrl+PgDown")
        .enabledIf(hasSeveralTabs)
        .runs(this, [this] { stepTab(1); });
    commands_.add("go.previous-tab", tr("Previous T&ab"))
        .in(menu::go, 420)
        .keys("Ctrl+Shift+Tab; Ctrl+PgUp")
        .enabledIf(hasSeveralTabs)
        .runs(this, [this] { stepTab(-1); });
    commands_.add("go.other-side", tr("&Other Side of the Split"))
        .in(menu::go, 430)
        .keys("F6")
        .enabledIf([this] { return isSplit(); })
        .runs(this, [this] { activate(*otherSide(sideOf(*current_))->currentPage()); });
}

void EditorArea::addViewCommand(const DocumentView& view) {
    commands_.add("view." + view.id.toStdString(), view.commandText)
        .in(menu::view, 110)
        .inGroup("views")
        .keys(view.keys)
        .enabledIf([this, &view] { return pageFor(view) != nullptr; })
        .checkedIf([this, &view] { return pageFor(view) != nullptr && &pageFor(view)->view() == &view; })
        .runs(this, [this, &view] { chooseView(pageFor(view), view.id); });
}

/// The nearest page that has the view, and another to switch from. Null if there is none.
DocumentPage* EditorArea::pageFor(const DocumentView& view) const {
    if (view.role) {
        return nearestPage(*view.role);
    }
    const auto isForCurrent = [this](const DocumentView& other) { return other.role == current_->document().role(); };
    const bool currentHasChoice = current_ != nullptr && std::ranges::any_of(views_.all(), isForCurrent);
    return currentHasChoice ? current_ : nearestPage(Role::Schema);
}

void EditorArea::showFindings() {
    for (DocumentPage* page : pages()) {
        const Analysis* analysis = documents_.currentAnalysis(page->document());
        const std::string path = page->document().path().toStdString();
        page->showAnalysis(analysis, analysis != nullptr ? documents_.findings().problemsIn(path) : nullptr);
    }
}

void EditorArea::followFocus(const QWidget* focused) {
    for (DocumentPage* page : pages()) {
        if (focused != nullptr && page->isAncestorOf(focused)) {
            setCurrent(page);
        }
    }
}

bool EditorArea::isSplit() const {
    return sides_[0]->count() > 0 && sides_[1]->count() > 0;
}

void EditorArea::addPage(Document* document) {
    auto* page = new DocumentPage(*document, views_, selection_, preparedText_);
    connect(page, &DocumentPage::widgetCreated, this, &EditorArea::viewWidgetCreated);
    page->setView({});
    sideFor(document->role())->addTab(page, {});
    const auto noteChange = [this, page] {
        if (page == current_) {
            emit currentStateChanged();
        }
    };
    connect(&page->editor(), &Editor::caretMoved, this, noteChange);
    connect(&page->editor(), &Editor::caretMoved, this, [this, page](std::size_t /*offset*/, Editor::Origin origin) {
        emit caretMoved(page, origin == Editor::Origin::User);
    });
    connect(document, &Document::edited, this, noteChange);
    connect(document, &Document::stateChanged, this, noteChange);
    connect(document, &Document::stateChanged, this, &EditorArea::refresh);
    connect(page, &DocumentPage::viewChanged, this, &EditorArea::refresh);
    emit pageAdded(page);
    activate(*page);
}

void EditorArea::removePage(const Document* document) {
    DocumentPage* page = pageOf(document);
    XSD_ASSERT(page != nullptr, return);
    TabGroup* side = sideOf(*page);
    const bool wasCurrent = page == current_;
    side->removeTab(side->indexOf(page));
    DocumentPage* next = side->count() > 0 ? side->currentPage() : otherSide(side)->currentPage();
    if (next == nullptr) {
        setCurrent(nullptr);
    } else if (wasCurrent) {
        activate(*next);
    }
    delete page;
    refresh();
}

TabGroup* EditorArea::sideOf(DocumentPage& page) const {
    return sides_[0]->indexOf(&page) >= 0 ? sides_[0] : sides_[1];
}

TabGroup* EditorArea::otherSide(const TabGroup* side) const {
    return side == sides_[0] ? sides_[1] : sides_[0];
}

/// A document joins others of its role, so that opening a schema and an instance puts both in view.
TabGroup* EditorArea::sideFor(Role role) const {
    TabGroup* usual = sides_[role == Role::Schema ? 0 : 1];
    TabGroup* other = otherSide(usual);
    if (usual->holds(role)) {
        return usual;
    }
    return other->holds(role) || (usual->count() > 0 && other->count() == 0) ? other : usual;
}

void EditorArea::setCurrent(DocumentPage* page) {
    if (page != current_) {
        current_ = page;
        refresh();
        emit currentPageChanged();
        emit currentStateChanged();
    }
}

void EditorArea::chooseView(DocumentPage* page, const QString& id) {
    page->setView(id);
    activate(*page);
}

void EditorArea::stepTab(int step) {
    const std::vector<DocumentPage*> all = pages();
    const auto count = std::ssize(all);
    const auto index = std::find(all.begin(), all.end(), current_) - all.begin();
    activate(*all[static_cast<std::size_t>((index + step + count) % count)]);
}

void EditorArea::refresh() {
    const bool wasSplit = !sides_[0]->isHidden() && !sides_[1]->isHidden();
    for (TabGroup* side : sides_) {
        side->setVisible(side->count() > 0);
        side->refresh();
    }
    if (isSplit() && !wasSplit) {
        split_->setSizes({55'000, 45'000});
    }
    const int count = sides_[0]->count() + sides_[1]->count();
    setCurrentIndex(count > 0 ? 1 : 0);
    commands_.refresh();
}

} // namespace studio
