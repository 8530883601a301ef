#pragma once

#include "core/task_slot.h"
#include "editor/find/search.h"

#include <QObject>
#include <QTimer>

#include <functional>

class QPainter;

namespace studio {

class Editor;

/// Keeps the matches of a query up to date, shades them, and moves through them or replaces them.
/// Long texts and regular expressions are searched in a task, and a command runs when the result is there.
class Finder : public QObject {
    Q_OBJECT

public:
    explicit Finder(Editor& editor, QObject* parent);

    /// An empty pattern ends the search.
    void setQuery(const SearchQuery& query);
    bool isSearching() const { return !upToDate_; }
    /// Empty while searching.
    const SearchResult& result() const { return result_; }
    /// The index of the match that is selected.
    std::optional<std::size_t> current() const;

    /// Selects the first match from the start of the selection on, as when the pattern is being typed.
    void findNearest();
    /// Both wrap around.
    void findNext();
    void findPrevious();
    /// Replaces the selection if it is a match, and goes to the next.
    void replaceCurrent(const QString& replacement);
    void replaceAll(const QString& replacement);

signals:
    void changed();
    void wrappedAround();
    void replacedAll(int count);

private:
    using Command = std::function<void()>;

    void invalidate();
    bool isQuick() const;
    void whenUpToDate(Command command);
    void start(const std::optional<Replacement>& replacement, Command command);
    void finish(SearchResult result, const Command& command);
    std::size_t firstFrom(std::size_t offset) const;
    void selectWrapping(std::ptrdiff_t index);
    void paint(QPainter& painter) const;

    Editor& editor_;
    SearchQuery query_;
    SearchResult result_;
    bool upToDate_ = true;
    TaskSlot task_;
    QTimer pause_;
};

} // namespace studio
