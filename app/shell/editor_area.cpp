#include "shell/editor_area.h"

#include "canvas/diagram_view.h"
#include "core/workspace.h"
#include "editor/editor.h"
#include "shell/commands.h"
#include "shell/tab_group.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>

#include <algorithm>

namespace studio {

namespace {

constexpr std::array viewCommands{std::pair(Command::ViewText, DocumentPage::View::Text),
                                  std::pair(Command::ViewDiagram, DocumentPage::View::Diagram),
                                  std::pair(Command::ViewBoth, DocumentPage::View::Both)};

constexpr std::array diagramCommands{
    std::pair(Command::DiagramContent, "content"), std::pair(Command::DiagramTypes, "types"),
    std::pair(Command::DiagramSubstitution, "substitution"), std::pair(Command::DiagramGraph, "graph"),
    std::pair(Command::DiagramFiles, "files")};

} // namespace

EditorArea::EditorArea(Workspace& workspace, Selection& selection, const Commands& commands, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      selection_(selection),
      commands_(commands),
      split_(new QSplitter(Qt::Vertical)),
      sides_{new TabGroup(split_), new TabGroup(split_)} {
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

    connect(&workspace, &Workspace::opened, this, &EditorArea::addPage);
    connect(&workspace, &Workspace::closing, this, &EditorArea::removePage);
    connect(&workspace, &Workspace::analysed, this, [this] {
        for (DocumentPage* page : pages()) {
            page->showAnalysis(workspace_.currentAnalysis(page->document()));
        }
    });
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* /*old*/, const QWidget* focused) {
        for (DocumentPage* page : pages()) {
            if (focused != nullptr && page->isAncestorOf(focused)) {
                setCurrent(page);
            }
        }
    });
    handleCommands();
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

DocumentPage* EditorArea::schemaPage() const {
    std::vector<DocumentPage*> candidates{current_, sides_[0]->currentPage(), sides_[1]->currentPage()};
    std::ranges::copy(pages(), std::back_inserter(candidates));
    const auto found = std::ranges::find_if(candidates, [](const DocumentPage* page) {
        return page != nullptr && page->document().role() == Role::Schema;
    });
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
            [this, side](DocumentPage::View view) { chooseView(side->currentPage(), view); });
    connect(side, &TabGroup::menuRequested, this, [this, side](const QPoint& position) {
        activate(*side->currentPage());
        QMenu::exec({commands_.action(Command::MoveToOtherSide), commands_.action(Command::Close),
                     commands_.action(Command::CloseAll)},
                    position, nullptr, this);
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

void EditorArea::handleCommands() {
    for (const auto& [command, view] : viewCommands) {
        commands_.handle(command, this, [this, view = view] { chooseView(schemaPage(), view); });
    }
    for (const auto& [command, kind] : diagramCommands) {
        commands_.handle(command, this, [this, kind = kind] {
            DocumentPage* page = schemaPage();
            DiagramView& diagram = page->showDiagram();
            activate(*page);
            diagram.setKind(kind);
            diagram.setFocus();
        });
    }
    commands_.handle(Command::MoveToOtherSide, this, [this] { moveToOtherSide(*current_); });
    commands_.handle(Command::OtherSide, this, [this] { activate(*otherSide(sideOf(*current_))->currentPage()); });
    commands_.handle(Command::NextTab, this, [this] { stepTab(1); });
    commands_.handle(Command::PreviousTab, this, [this] { stepTab(-1); });
    connect(commands_.action(Command::SideBySide), &QAction::toggled, this,
            [this](bool sideBySide) { split_->setOrientation(sideBySide ? Qt::Horizontal : Qt::Vertical); });
}

void EditorArea::addPage(Document* document) {
    auto* page = new DocumentPage(*document, selection_, preparedText_);
    sideFor(document->role())->addTab(page, {});
    const auto noteChange = [this, page] {
        if (page == current_) {
            emit currentStateChanged();
        }
    };
    connect(&page->editor(), &Editor::caretMoved, this, noteChange);
    connect(document, &Document::edited, this, noteChange);
    connect(document, &Document::stateChanged, this, noteChange);
    connect(document, &Document::stateChanged, this, &EditorArea::refresh);
    connect(page, &DocumentPage::viewChanged, this, &EditorArea::refresh);
    emit pageAdded(page);
    activate(*page);
}

void EditorArea::removePage(const Document* document) {
    DocumentPage* page = pageOf(document);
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

void EditorArea::chooseView(DocumentPage* page, DocumentPage::View view) {
    page->setView(view);
    activate(*page);
}

void EditorArea::stepTab(int step) {
    const std::vector<DocumentPage*> all = pages();
    const auto count = std::ssize(all);
    const auto index = std::find(all.begin(), all.end(), current_) - all.begin();
    activate(*all[static_cast<std::size_t>((index + step + count) % count)]);
}

void EditorArea::refresh() {
    const bool split = sides_[0]->count() > 0 && sides_[1]->count() > 0;
    const bool wasSplit = !sides_[0]->isHidden() && !sides_[1]->isHidden();
    for (TabGroup* side : sides_) {
        side->setVisible(side->count() > 0);
        side->refresh();
    }
    if (split && !wasSplit) {
        split_->setSizes({55'000, 45'000});
    }
    const int count = sides_[0]->count() + sides_[1]->count();
    setCurrentIndex(count > 0 ? 1 : 0);

    for (const auto& [command, view] : viewCommands) {
        commands_.action(command)->setEnabled(schemaPage() != nullptr);
        commands_.action(command)->setChecked(schemaPage() != nullptr && schemaPage()->view() == view);
    }
    for (const auto& [command, kind] : diagramCommands) {
        commands_.action(command)->setEnabled(schemaPage() != nullptr);
    }
    for (const Command command : {Command::MoveToOtherSide, Command::NextTab, Command::PreviousTab}) {
        commands_.action(command)->setEnabled(count > 1);
    }
    commands_.action(Command::OtherSide)->setEnabled(split);
}

} // namespace studio
