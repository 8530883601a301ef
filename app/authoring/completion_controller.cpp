#include "authoring/completion_controller.h"

#include "assist/hover.h"
#include "core/wording.h"
#include "editor/editor_pane.h"
#include "editor/typing/completion_list.h"
#include "workbench/workbench.h"

namespace studio {
namespace {

/// A completion counts as typing, so unlike a fix it is allowed in a read-only file.
void insertCompletion(DocumentPage& page, const xsd::assist::Change& change) {
    std::vector<TextEdit> edits;
    for (const xsd::TextEdit& edit : change.fix.edits) {
        edits.push_back({edit.location.span, edit.text});
    }
    Editor& editor = page.editor();
    editor.replace(std::move(edits), Editor::Origin::User);
    editor.setCaret(change.focusOffset, Editor::Origin::User);
    const std::string_view around = editor.peek({change.focusOffset - 1, change.focusOffset + 1});
    if (around == "\"\"" || around == "''" || around.starts_with('/')) {
        page.pane().completions().request();
    }
}

/// The pointer keeps alive the schema that the proposal refers to.
CompletionList::Entry entryFor(const std::shared_ptr<const xsd::assist::Proposal>& proposal, DocumentPage* page) {
    const xsd::model::Component* component = proposal->component;
    return {component != nullptr ? theme::icon(theme::symbolOf(*component)) : QIcon(),
            QString::fromStdString(proposal->label), wording(proposal->detail),
            [proposal] { return wording(xsd::assist::documentationOf(*proposal)); },
            [proposal, page] { insertCompletion(*page, proposal->change); }};
}

} // namespace

CompletionController::CompletionController(Workbench& bench) : bench_(bench) {
    bench.commands.add("edit.complete", tr("Comp&lete"))
        .in(menu::edit, 410)
        .keys("Ctrl+Space")
        .enabledIf([this] { return bench_.currentDocument() != nullptr; })
        .runs(this, [this] {
            bench_.area.currentPage()->focusText();
            bench_.area.currentPage()->pane().completions().request();
        });
    connect(&bench.area, &EditorArea::pageAdded, this, &CompletionController::watch);
}

void CompletionController::watch(DocumentPage* page) {
    const CompletionList* list = &page->pane().completions();
    // Queued, because the caret reaches its place only after the edit that asks for the list has been announced.
    connect(
        list, &CompletionList::entriesWanted, this, [this, guarded = QPointer(page)] { request(guarded); },
        Qt::QueuedConnection);
    // Enter must take an entry for what has been typed, before the next key is handled.
    connect(list, &CompletionList::aboutToAccept, &task_, &TaskSlot::finishNow);
}

void CompletionController::request(const QPointer<DocumentPage>& page) {
    if (page) {
        const xsd::assist::DocumentContext document = bench_.documents.contextOf(page->document());
        task_.start(tr("Finding completions"), std::bind_front(compute, document, page->editor().caret()),
                    std::bind_front(show, page));
    }
}

CompletionController::SharedProposals CompletionController::compute(const xsd::assist::DocumentContext& document,
                                                                    std::size_t caret, TaskProgress& progress) {
    constexpr std::size_t mostListed = 500;
    xsd::assist::Completions completions = xsd::assist::complete(stoppable(document, progress), caret);
    completions.proposals.resize(std::min(completions.proposals.size(), mostListed));
    return std::make_shared<const Proposals>(Proposals{document, std::move(completions)});
}

void CompletionController::show(const QPointer<DocumentPage>& page, const SharedProposals& proposals) {
    if (!page || page->document().source() != proposals->document.source) {
        return;
    }
    std::vector<CompletionList::Entry> entries;
    for (const xsd::assist::Proposal& proposal : proposals->completions.proposals) {
        entries.push_back(entryFor({proposals, &proposal}, page));
    }
    page->pane().completions().showEntries(std::move(entries), proposals->completions.word.begin);
}

} // namespace studio
