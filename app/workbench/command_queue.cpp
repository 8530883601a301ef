#include "workbench/command_queue.h"

#include "core/message_bar.h"
#include "documents/document_manager.h"
#include "documents/editor_area.h"

#include <QScopedValueRollback>

namespace studio {

CommandQueue::CommandQueue(DocumentManager& documents, Selection& selection, EditorArea& area, MessageBar& messages)
    : documents_(documents), messages_(messages) {
    connect(&documents, &DocumentManager::idleChanged, this, &CommandQueue::runPending);
    connect(&task_, &TaskSlot::stoppedByUser, this, &CommandQueue::dropPending);
    connect(&task_, &TaskSlot::failed, this, &CommandQueue::dropPending);

    connect(&selection, &Selection::selectionChanged, this, &CommandQueue::noteMove);
    connect(&area, &EditorArea::currentPageChanged, this, &CommandQueue::noteMove);
    connect(&area, &EditorArea::caretMoved, this, [this](const DocumentPage* /*page*/, bool byUser) {
        if (byUser) {
            noteMove();
        }
    });
}

void CommandQueue::run(Command command) {
    pending_.push_back({std::move(command), false});
    runPending();
}

void CommandQueue::runOnSelection(Command command) {
    pending_.push_back({std::move(command), true});
    runPending();
}

void CommandQueue::execute(const Command& command) {
    const QScopedValueRollback executing(isExecuting_, true);
    command();
}

/// A command that edits makes the analysis busy again, and so holds back the next.
void CommandQueue::runPending() {
    while (!pending_.empty() && documents_.isIdle() && !task_.isBusy() && !isExecuting_) {
        const Command command = std::move(pending_.front().command);
        pending_.pop_front();
        execute(command);
    }
}

/// What earlier commands and the analysis do to the selection is what the later commands count on.
void CommandQueue::noteMove() {
    if (isExecuting_ || documents_.isAnnouncing()) {
        return;
    }
    if (std::erase_if(pending_, std::mem_fn(&Entry::needsSelection)) > 0) {
        messages_.advise(
            tr("You moved on while the last command was waiting for the check, so it was not carried out."));
    }
}

void CommandQueue::dropPending() {
    if (!pending_.empty()) {
        pending_.clear();
        messages_.advise(tr("The commands that were waiting for that task were not carried out."));
    }
}

} // namespace studio
