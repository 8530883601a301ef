#include "authoring/fix_commands.h"

#include "assist/fix_list.h"
#include "assist/formatting.h"
#include "core/wording.h"
#include "editor/editor.h"
#include "workbench/workbench.h"

#include <QMenu>

namespace studio {

using xsd::assist::Change;

FixCommands::FixCommands(Workbench& bench) : bench_(bench) {
    const auto hasPage = [this] { return bench_.currentDocument() != nullptr; };
    bench.commands.add("edit.quick-fix", tr("&Quick Fix"))
        .in(menu::edit, 420)
        .in(menu::onText, 130)
        .keys("Alt+Return; Alt+Enter")
        .icon(Icon::Fix)
        .enabledIf(hasPage)
        .runs(this, bench.queue.onSelection([this] { findFixes(); }));
    bench.commands.add("edit.format", tr("F&ormat"))
        .in(menu::edit, 430)
        .keys("Ctrl+Shift+I")
        .enabledIf(hasPage)
        .runs(this, [this] { format(); });
    bench.commands.add("edit.toggle-comment", tr("Toggle Co&mment"))
        .in(menu::edit, 440)
        .keys("Ctrl+/")
        .enabledIf(hasPage)
        .runs(this, [this] { toggleComment(); });
}

DocumentPage& FixCommands::focusedText() {
    DocumentPage& page = *bench_.area.currentPage();
    page.focusText();
    return page;
}

void FixCommands::findFixes() {
    DocumentPage& page = focusedText();
    const auto gather = [document = bench_.documents.contextOf(page.document()), caret = page.editor().caret(),
                         snapshot = bench_.documents.findings().snapshot()](TaskProgress& progress) {
        return xsd::assist::fixesAt(stoppable(document, progress), snapshot->diagnostics, caret);
    };
    task_.start(tr("Looking for fixes"), gather, std::bind_front(&FixCommands::offerFixes, this, QPointer(&page)));
}

void FixCommands::offerFixes(const QPointer<DocumentPage>& page, const std::vector<Change>& fixes) {
    if (!page) {
        return;
    }
    auto* menu = new QMenu(page);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QStringList titles;
    for (const Change& fix : fixes) {
        const QString title = withoutMnemonics(wording(fix.fix.title));
        if (!titles.contains(title)) {
            titles.append(title);
            menu->addAction(theme::icon(Icon::Fix), title, this, [this, fix] { bench_.edits.apply(fix); });
        }
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("No fix is known for this line"))->setEnabled(false);
    }
    const Editor& editor = page->editor();
    menu->popup(editor.viewport()->mapToGlobal(editor.pointOf(editor.caret()) + QPoint(0, editor.lineHeight())));
    menu->setActiveAction(menu->actions().front());
}

void FixCommands::format() {
    const DocumentPage& page = focusedText();
    const xsd::Span selection = page.editor().selection();
    const xsd::Span range = selection.size() > 0 ? selection : xsd::Span{0, page.editor().length()};
    const auto layOut = [range, document = bench_.documents.contextOf(page.document())](TaskProgress& progress) {
        return xsd::assist::format(stoppable(document, progress), range);
    };
    task_.start(tr("Formatting"), layOut, [this](const Change& change) { bench_.edits.apply(change); });
}

void FixCommands::toggleComment() {
    const DocumentPage& page = focusedText();
    bench_.edits.apply(xsd::assist::toggleComment(page.document().source(), page.editor().selection()));
}

} // namespace studio
