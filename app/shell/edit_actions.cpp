#include "shell/edit_actions.h"

#include "editor/editor_pane.h"
#include "shell/editor_area.h"
#include "shell/settings.h"

#include <QInputDialog>

#include <algorithm>

namespace studio {

namespace {

constexpr int smallestZoom = -5;
constexpr int largestZoom = 20;

std::function<void(DocumentPage&)> onEditor(void (Editor::*method)()) {
    return [method](DocumentPage& page) { (page.editor().*method)(); };
}

std::function<void(DocumentPage&)> onVisibleText(void (EditorPane::*method)()) {
    return [method](DocumentPage& page) {
        if (!page.pane().isVisible()) {
            page.focusText();
        }
        (page.pane().*method)();
    };
}

} // namespace

EditActions::EditActions(EditorArea& area, Settings& settings, const Commands& commands)
    : area_(area), settings_(settings), commands_(commands) {
    // Changes handles these two.
    needingPage_ = {Command::Undo, Command::Redo};
    handle(Command::Cut, onEditor(&Editor::cut));
    handle(Command::Copy, onEditor(&Editor::copy));
    handle(Command::Paste, onEditor(&Editor::paste));
    handle(Command::SelectAll, onEditor(&Editor::selectAll));
    handle(Command::Find, onVisibleText(&EditorPane::showFind));
    handle(Command::Replace, onVisibleText(&EditorPane::showReplace));
    handle(Command::FindNext, onVisibleText(&EditorPane::findNext));
    handle(Command::FindPrevious, onVisibleText(&EditorPane::findPrevious));
    handle(Command::ToggleFold, onVisibleText(&EditorPane::toggleFold));
    handle(Command::FoldAll, onVisibleText(&EditorPane::foldAll));
    handle(Command::UnfoldAll, onVisibleText(&EditorPane::unfoldAll));
    handle(Command::GoToLine, [this](DocumentPage& page) { goToLine(page); });

    commands.handle(Command::LargerText, this, [this] { setZoom(settings_.zoom + 1); });
    commands.handle(Command::SmallerText, this, [this] { setZoom(settings_.zoom - 1); });
    commands.handle(Command::NormalText, this, [this] { setZoom(0); });
    commands.action(Command::WordWrap)->setChecked(settings.wordWrap);
    connect(commands.action(Command::WordWrap), &QAction::toggled, this, [this](bool wrap) {
        settings_.wordWrap = wrap;
        for (DocumentPage* page : area_.pages()) {
            applySettings(page);
        }
    });

    connect(&area, &EditorArea::pageAdded, this, [this](DocumentPage* page) {
        applySettings(page);
        connect(&page->pane(), &EditorPane::zoomChanged, this, &EditActions::setZoom);
    });
    connect(&area, &EditorArea::currentStateChanged, this, &EditActions::refresh);
    refresh();
}

void EditActions::handle(Command command, std::function<void(DocumentPage&)> handler) {
    needingPage_.push_back(command);
    commands_.handle(command, this, [this, handler = std::move(handler)] { handler(*area_.currentPage()); });
}

void EditActions::goToLine(DocumentPage& page) {
    Editor& editor = page.editor();
    const auto last = static_cast<int>(editor.lineCount());
    const auto present = static_cast<int>(editor.positionOf(editor.caret()).line);
    bool accepted = false;
    const int line = QInputDialog::getInt(area_.window(), tr("Go to Line"), tr("Line, from 1 to %1:").arg(last),
                                          present, 1, last, 1, &accepted);
    if (accepted) {
        page.focusText();
        editor.setCaret(editor.offsetOf({static_cast<std::size_t>(line), 1}), Editor::Origin::User);
    }
}

void EditActions::setZoom(int points) {
    if (points == settings_.zoom) {
        return;
    }
    settings_.zoom = std::clamp(points, smallestZoom, largestZoom);
    for (DocumentPage* page : area_.pages()) {
        applySettings(page);
    }
}

void EditActions::applySettings(DocumentPage* page) const {
    page->pane().setZoom(settings_.zoom);
    page->pane().setWordWrap(settings_.wordWrap);
}

void EditActions::refresh() {
    const DocumentPage* page = area_.currentPage();
    for (const Command command : needingPage_) {
        const bool possible = page != nullptr && (command != Command::Undo || page->editor().canUndo()) &&
                              (command != Command::Redo || page->editor().canRedo());
        commands_.action(command)->setEnabled(possible);
    }
}

} // namespace studio
