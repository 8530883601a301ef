#pragma once

#include "core/task_slot.h"

#include <QObject>

#include <deque>
#include <functional>

namespace studio {

class DocumentManager;
class EditorArea;
class MessageBar;
class Selection;

/// Holds back the commands that need a schema which matches the text, until the analysis has caught up. They run in
/// the order in which they were given, and the window goes on meanwhile.
class CommandQueue : public QObject {
    Q_OBJECT

public:
    using Command = std::function<void()>;

    CommandQueue(DocumentManager& documents, Selection& selection, EditorArea& area, MessageBar& messages);

    /// Runs the command at once if nothing is pending.
    void run(Command command);
    /// The same for one that acts on the selection, the caret or the current tab. If the user moves any of these
    /// while it waits, it would hit something else than was meant, so it is dropped with a message.
    void runOnSelection(Command command);
    /// A handler for Commands that passes the command to runOnSelection().
    Command onSelection(Command command) {
        return [this, command = std::move(command)] { runOnSelection(command); };
    }

    /// For a command to call. As TaskSlot::start(), and later commands wait until `done` has been called.
    template <class Work, class Done>
    void continueInTask(const QString& title, Work work, Done done) {
        task_.start(title, std::move(work), [this, done = std::move(done)](const auto& result) {
            execute(std::bind_front(done, std::cref(result)));
            runPending();
        });
    }

    bool isIdle() const { return pending_.empty() && !task_.isBusy(); }

private:
    struct Entry {
        Command command;
        bool needsSelection = false;
    };

    void execute(const Command& command);
    void runPending();
    void noteMove();
    void dropPending();

    DocumentManager& documents_;
    MessageBar& messages_;
    std::deque<Entry> pending_;
    bool isExecuting_ = false;
    TaskSlot task_;
};

} // namespace studio
