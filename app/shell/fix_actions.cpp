#include "shell/fix_actions.h"

#include "editor/editor.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "shell/message_bar.h"
#include "workspace/wording.h"
#include "workspace/workspace.h"

#include <QMenu>

#include <map>

namespace studio {

FixActions::FixActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages,
                       const Commands& commands)
    : workspace_(workspace), area_(area), files_(files), messages_(messages) {
    commands.handle(Command::QuickFix, this, [this] { offerAtCaret(); });
}

bool FixActions::apply(const xsd::Fix& fix) {
    std::map<const xsd::Source*, std::vector<TextEdit>> bySource;
    for (const xsd::TextEdit& edit : fix.edits) {
        bySource[edit.location.source.get()].push_back({edit.location.span, edit.text});
    }
    std::map<Document*, std::vector<TextEdit>> byDocument;
    for (auto& [source, edits] : bySource) {
        const QString path = QString::fromStdString(source->path());
        Document* document = workspace_.find(path) != nullptr ? workspace_.find(path) : files_.open(path);
        if (document == nullptr) {
            return false;
        }
        if (document->source()->text() != source->text()) {
            messages_.report(
                tr("'%1' has changed in the meantime, so nothing was done. Try again.").arg(document->name()));
            return false;
        }
        byDocument[document] = std::move(edits);
    }
    for (auto& [document, edits] : byDocument) {
        area_.pageOf(document)->editor().replace(std::move(edits));
    }
    return true;
}

void FixActions::offerAtCaret() {
    const DocumentPage* page = area_.currentPage();
    if (page == nullptr) {
        return;
    }
    const Editor& editor = page->editor();
    const xsd::Span line = editor.lineAt(editor.caret());
    auto* menu = new QMenu(&area_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Problem& problem : *workspace_.problems()) {
        if (problem.place.span.begin <= line.end && line.begin <= problem.place.span.end &&
            problem.place.path == page->document().path()) {
            for (const xsd::Fix& fix : problem.fixes) {
                menu->addAction(theme::icon(Icon::Fix), withoutMnemonics(wording(fix.title)), this,
                                [this, fix] { apply(fix); });
            }
        }
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("No fix is known for this line"))->setEnabled(false);
    }
    menu->popup(editor.viewport()->mapToGlobal(editor.pointOf(editor.caret()) + QPoint(0, editor.lineHeight())));
    menu->setActiveAction(menu->actions().front());
}

} // namespace studio
