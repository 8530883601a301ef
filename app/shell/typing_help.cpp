#include "shell/typing_help.h"

#include "api/loaded_schema.h"
#include "assist/completion.h"
#include "assist/formatting.h"
#include "assist/quick_fixes.h"
#include "assist/usages.h"
#include "core/subjects.h"
#include "core/wording.h"
#include "core/workspace.h"
#include "editor/completion_list.h"
#include "editor/editor.h"
#include "editor/editor_pane.h"
#include "editor/mouse_tracker.h"
#include "present/labels.h"
#include "shell/changes.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "theme/theme.h"

#include <QMenu>
#include <QToolTip>

namespace studio {

using xsd::assist::Change;

TypingHelp::TypingHelp(Workspace& workspace, EditorArea& area, Changes& changes, const Commands& commands)
    : workspace_(workspace), area_(area), changes_(changes) {
    const auto handle = [&](Command command, const std::function<void(DocumentPage&)>& handler) {
        commands.handle(command, this, [this, handler] {
            if (DocumentPage* page = area_.currentPage()) {
                page->focusText();
                handler(*page);
            }
        });
    };
    handle(Command::Complete, [](DocumentPage& page) { page.pane().completions().request(); });
    handle(Command::QuickFix, [this](DocumentPage& page) { findFixes(page); });
    handle(Command::Format, [this](DocumentPage& page) { format(page); });
    handle(Command::ToggleComment, [this](DocumentPage& page) {
        changes_.apply(xsd::assist::toggleComment(page.document().source(), page.editor().selection()));
    });
    connect(&area, &EditorArea::pageAdded, this, [this, &commands](DocumentPage* page) {
        watch(page);
        connect(&page->pane().mouseTracker(), &MouseTracker::linkClicked, commands.action(Command::GoToDefinition),
                &QAction::trigger);
        connect(&page->editor(), &Editor::aboutToShowContextMenu, this,
                [&commands](QMenu* menu) { commands.fillTextMenu(*menu); });
    });
}

void TypingHelp::watch(DocumentPage* page) {
    connect(&page->pane().completions(), &CompletionList::entriesWanted, this, [this, page] { complete(*page); });
    connect(&page->pane().completions(), &CompletionList::aboutToAccept, this, &TypingHelp::waitUntilIdle);
    connect(&page->pane().mouseTracker(), &MouseTracker::rested, this,
            [this, page](std::size_t offset, QPoint position) { describe(*page, offset, position); });
}

void TypingHelp::complete(DocumentPage& page) {
    // The caret reaches its place only after the edit that asks for the list has been announced.
    const auto start = [this, page = QPointer(&page)] {
        job_.start([this, page, subject = subjectOf(workspace_, page->document()),
                    caret = page->editor().caret()]() -> LatestJob::Delivery {
            constexpr std::size_t mostListed = 500;
            auto found = std::make_shared<xsd::assist::Completions>(xsd::assist::complete(subject, caret));
            found->proposals.resize(std::min(found->proposals.size(), mostListed));
            return [this, page, subject, found] {
                if (!page || page->document().source() != subject.source) {
                    return;
                }
                std::vector<CompletionList::Entry> entries;
                for (const xsd::assist::Proposal& proposal : found->proposals) {
                    const auto* component = proposal.component;
                    entries.push_back({component != nullptr ? theme::icon(theme::symbolOf(*component)) : QIcon(),
                                       QString::fromStdString(proposal.label), wording(proposal.detail),
                                       [schema = subject.schema, found, &proposal] {
                                           return proposal.component != nullptr
                                                      ? wording(xsd::present::summary(*proposal.component))
                                                      : QString::fromStdString(proposal.documentation);
                                       },
                                       [this, page, found, &proposal] { acceptCompletion(*page, proposal.change); }});
                }
                page->pane().completions().showEntries(std::move(entries), found->word.begin);
            };
        });
    };
    QMetaObject::invokeMethod(&page, start, Qt::QueuedConnection);
}

/// This is typing, which a read-only file allows too.
void TypingHelp::acceptCompletion(DocumentPage& page, const Change& change) {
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

void TypingHelp::describe(DocumentPage& page, std::size_t offset, QPoint position) const {
    const Analysis* analysis = workspace_.currentAnalysis(page.document());
    const xsd::model::Component* component = nullptr;
    if (analysis != nullptr && analysis->role == Role::Schema) {
        component = xsd::assist::namedAt(analysis->schema->loaded().components, *analysis->source, offset);
    } else if (const auto* item = analysis != nullptr && analysis->psvi ? analysis->psvi->itemAt(offset) : nullptr;
               item != nullptr && item->nameSpan.contains(offset)) {
        component = item->declaration != nullptr ? item->declaration : item->type;
    }
    QToolTip::showText(
        position, component != nullptr ? theme::plainToolTip(wording(xsd::present::summary(*component))) : QString(),
        page.editor().viewport());
}

void TypingHelp::findFixes(DocumentPage& page) {
    constexpr std::size_t mostProblems = 5;
    const QPointer guard(&page);
    workspace_.waitUntilIdle();
    if (!guard) {
        return;
    }
    const std::size_t caret = page.editor().caret();
    const xsd::Span line = page.editor().lineAt(caret);
    Problems problems;
    std::ranges::copy_if(*workspace_.problems(), std::back_inserter(problems), [&](const Problem& problem) {
        return problem.place.span.begin <= line.end && line.begin <= problem.place.span.end &&
               problem.place.path == page.document().path();
    });
    std::ranges::stable_sort(problems, {}, [caret](const Problem& each) {
        return std::max(caret, each.place.span.begin) - std::min(caret, each.place.span.end);
    });
    problems.resize(std::min(problems.size(), mostProblems));
    job_.start([this, guard, problems, subject = subjectOf(workspace_, page.document())]() -> LatestJob::Delivery {
        std::vector<Change> fixes;
        for (const Problem& problem : problems) {
            std::ranges::transform(problem.fixes, std::back_inserter(fixes),
                                   [](const xsd::Fix& fix) { return Change{fix}; });
            std::ranges::move(xsd::assist::quickFixes(subject, problem.code.toStdString(), problem.place.span),
                              std::back_inserter(fixes));
        }
        return [this, guard, fixes] { return guard ? offerFixes(*guard, fixes) : void(); };
    });
}

void TypingHelp::offerFixes(DocumentPage& page, const std::vector<Change>& fixes) {
    auto* menu = new QMenu(&page);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QStringList titles;
    for (const Change& fix : fixes) {
        if (const QString title = withoutMnemonics(wording(fix.fix.title)); !titles.contains(title)) {
            titles.append(title);
            menu->addAction(theme::icon(Icon::Fix), title, this, [this, fix] { changes_.apply(fix); });
        }
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("No fix is known for this line"))->setEnabled(false);
    }
    const Editor& editor = page.editor();
    menu->popup(editor.viewport()->mapToGlobal(editor.pointOf(editor.caret()) + QPoint(0, editor.lineHeight())));
    menu->setActiveAction(menu->actions().front());
}

void TypingHelp::format(DocumentPage& page) {
    const xsd::Span selection = page.editor().selection();
    const xsd::Span range = selection.size() > 0 ? selection : xsd::Span{0, page.editor().length()};
    job_.start([this, range, subject = subjectOf(workspace_, page.document())]() -> LatestJob::Delivery {
        return [this, change = xsd::assist::format(subject, range)] { changes_.apply(change); };
    });
}

} // namespace studio
