#include "workbench/text_commands.h"

#include "editor/editor_pane.h"
#include "workbench/workbench.h"

#include <QInputDialog>
#include <QLabel>
#include <QMenu>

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

QString nameOf(Editor::LineEnding ending) {
    if (ending == Editor::LineEnding::CrLf) {
        return QStringLiteral("CRLF");
    }
    return ending == Editor::LineEnding::Cr ? QStringLiteral("CR") : QStringLiteral("LF");
}

} // namespace

TextCommands::TextCommands(Workbench& bench)
    : bench_(bench),
      position_(bench.statusBar.addLabel("position", 400)),
      encoding_(bench.statusBar.addLabel("encoding", 410)),
      lineEnding_(bench.statusBar.addLabel("lineEnding", 420)) {
    position_->setToolTip(tr("Line and column"));
    encoding_->setToolTip(tr("To save in another encoding, change it in the XML declaration"));
    lineEnding_->setToolTip(tr("Line ending"));
    addClipboardCommands();
    addFindCommands();
    addViewCommands();
    connect(&bench.area, &EditorArea::pageAdded, this, &TextCommands::watch);
    connect(&bench.area, &EditorArea::currentStateChanged, this, &TextCommands::showStatus);
}

/// The menu only shows these keys. Whichever widget has the focus acts on them itself.
void TextCommands::addClipboardCommands() {
    Commands& commands = bench_.commands;
    runOnPage(commands.add("edit.cut", tr("Cu&t")).in(menu::edit, 210).localKeys("Ctrl+X"), onEditor(&Editor::cut));
    runOnPage(commands.add("edit.copy", tr("&Copy")).in(menu::edit, 220).localKeys("Ctrl+C"), onEditor(&Editor::copy));
    runOnPage(commands.add("edit.paste", tr("&Paste")).in(menu::edit, 230).localKeys("Ctrl+V"),
              onEditor(&Editor::paste));
    runOnPage(commands.add("edit.select-all", tr("Select &All")).in(menu::edit, 240).localKeys("Ctrl+A"),
              onEditor(&Editor::selectAll));
}

void TextCommands::addFindCommands() {
    Commands& commands = bench_.commands;
    runOnPage(commands.add("edit.find", tr("&Find…")).in(menu::edit, 310).keys("Ctrl+F").icon(Icon::Search),
              onVisibleText(&EditorPane::showFind));
    runOnPage(commands.add("edit.replace", tr("R&eplace…")).in(menu::edit, 320).keys("Ctrl+H").icon(Icon::Replace),
              onVisibleText(&EditorPane::showReplace));
    runOnPage(commands.add("edit.find-next", tr("Find &Next")).in(menu::edit, 330).keys("F3"),
              onVisibleText(&EditorPane::findNext));
    runOnPage(commands.add("edit.find-previous", tr("Find Pre&vious")).in(menu::edit, 340).keys("Shift+F3"),
              onVisibleText(&EditorPane::findPrevious));
    runOnPage(commands.add("go.line", tr("Go to &Line…")).in(menu::go, 240).keys("Ctrl+G"),
              [this](DocumentPage& page) { goToLine(page); });
}

void TextCommands::addViewCommands() {
    Commands& commands = bench_.commands;
    const char* folding = "view.folding";
    commands.addMenu(folding, tr("&Folding"), menu::view, 410);
    runOnPage(commands.add("view.toggle-fold", tr("Fold or Unfold This &Element")).in(folding, 110).keys("Ctrl+."),
              onVisibleText(&EditorPane::toggleFold));
    runOnPage(commands.add("view.fold-all", tr("&Fold All")).in(folding, 120).keys("Ctrl+Alt+["),
              onVisibleText(&EditorPane::foldAll));
    runOnPage(commands.add("view.unfold-all", tr("&Unfold All")).in(folding, 130).keys("Ctrl+Alt+]"),
              onVisibleText(&EditorPane::unfoldAll));

    const char* size = "view.text-size";
    commands.addMenu(size, tr("Text Si&ze"), menu::view, 420);
    commands.add("view.larger-text", tr("&Larger"))
        .in(size, 110)
        .keys("Ctrl++; Ctrl+=")
        .icon(Icon::ZoomIn)
        .runs(this, [this] { setZoom(bench_.settings.zoom + 1); });
    commands.add("view.smaller-text", tr("&Smaller"))
        .in(size, 120)
        .keys("Ctrl+-")
        .icon(Icon::ZoomOut)
        .runs(this, [this] { setZoom(bench_.settings.zoom - 1); });
    commands.add("view.normal-text", tr("&Normal"))
        .in(size, 130)
        .keys("Ctrl+0")
        .icon(Icon::ZoomReset)
        .runs(this, [this] { setZoom(0); });
    commands.add("view.word-wrap", tr("&Wrap Long Lines"))
        .in(menu::view, 430)
        .keys("Alt+Z")
        .checkedIf([this] { return bench_.settings.wordWrap; })
        .runs(this, [this] {
            bench_.settings.wordWrap = !bench_.settings.wordWrap;
            applySettings();
        });
}

void TextCommands::runOnPage(Commands::Builder& command, PageHandler handler) {
    command.enabledIf([this] { return bench_.area.currentPage() != nullptr; });
    command.runs(this, [this, handler = std::move(handler)] { handler(*bench_.area.currentPage()); });
}

void TextCommands::watch(DocumentPage* page) {
    page->pane().setZoom(bench_.settings.zoom);
    page->pane().setWordWrap(bench_.settings.wordWrap);
    connect(&page->pane(), &EditorPane::zoomChanged, this, &TextCommands::setZoom);
    connect(&page->editor(), &Editor::aboutToShowContextMenu, this, &TextCommands::fillContextMenu);
}

void TextCommands::fillContextMenu(QMenu* menu) const {
    menu->insertActions(menu->actions().front(), bench_.commands.findMenu(menu::onText)->actions());
}

void TextCommands::goToLine(DocumentPage& page) {
    Editor& editor = page.editor();
    const auto last = static_cast<int>(editor.lineCount());
    const auto present = static_cast<int>(editor.positionOf(editor.caret()).line);
    bool accepted = false;
    const int line = QInputDialog::getInt(&bench_.window, tr("Go to Line"), tr("Line, from 1 to %1:").arg(last),
                                          present, 1, last, 1, &accepted);
    if (accepted) {
        page.focusText();
        editor.setCaret(editor.offsetOf({static_cast<std::size_t>(line), 1}), Editor::Origin::User);
    }
}

void TextCommands::setZoom(int points) {
    if (points != bench_.settings.zoom) {
        bench_.settings.zoom = std::clamp(points, smallestZoom, largestZoom);
        applySettings();
    }
}

void TextCommands::applySettings() const {
    for (DocumentPage* page : bench_.area.pages()) {
        page->pane().setZoom(bench_.settings.zoom);
        page->pane().setWordWrap(bench_.settings.wordWrap);
    }
}

void TextCommands::showStatus() {
    const DocumentPage* page = bench_.area.currentPage();
    if (page == nullptr) {
        for (QLabel* label : {position_, encoding_, lineEnding_}) {
            label->clear();
        }
        return;
    }
    const xsd::Position position = page->editor().positionOf(page->editor().caret());
    position_->setText(QStringLiteral("%1:%2").arg(position.line).arg(position.column));
    const xsd::workspace::FileFormat& format = page->document().file().format();
    const QString encoding = QString::fromStdString(format.encoding);
    encoding_->setText(format.byteOrderMark ? tr("%1 with BOM").arg(encoding) : encoding);
    lineEnding_->setText(nameOf(page->editor().lineEnding()));
}

} // namespace studio
