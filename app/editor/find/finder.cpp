#include "editor/find/finder.h"

#include "editor/editor.h"
#include "editor/visible_rows.h"
#include "theme/theme.h"

#include <QPainter>

#include <algorithm>

namespace studio {

Finder::Finder(Editor& editor, QObject* parent) : QObject(parent), editor_(editor) {
    constexpr int pauseInTyping = 120;
    pause_.setSingleShot(true);
    pause_.setInterval(pauseInTyping);
    connect(&pause_, &QTimer::timeout, this, [this] { start({}, {}); });
    connect(&editor, &Editor::edited, this, &Finder::invalidate);
    connect(&editor, &Editor::loaded, this, &Finder::invalidate);
    connect(&editor, &Editor::painted, this, &Finder::paint);
    connect(&task_, &TaskSlot::stoppedByUser, this, [this] { finish({.error = tr("You stopped it.")}, {}); });
}

void Finder::setQuery(const SearchQuery& query) {
    if (query != query_) {
        query_ = query;
        upToDate_ = false;
        invalidate();
    }
}

std::optional<std::size_t> Finder::current() const {
    const xsd::Span selection = editor_.selection();
    // An empty match may begin at the same place as the next one.
    const std::size_t first = firstFrom(selection.begin);
    for (std::size_t index = first; index < std::min(first + 2, result_.matches.size()); ++index) {
        if (result_.matches[index] == selection) {
            return index;
        }
    }
    return std::nullopt;
}

void Finder::findNearest() {
    whenUpToDate([this] { selectWrapping(static_cast<std::ptrdiff_t>(firstFrom(editor_.selection().begin))); });
}

void Finder::findNext() {
    whenUpToDate([this] {
        const std::optional<std::size_t> index = current();
        selectWrapping(static_cast<std::ptrdiff_t>(index ? *index + 1 : firstFrom(editor_.selection().end)));
    });
}

void Finder::findPrevious() {
    whenUpToDate([this] {
        selectWrapping(static_cast<std::ptrdiff_t>(current().value_or(firstFrom(editor_.selection().begin))) - 1);
    });
}

void Finder::replaceCurrent(const QString& replacement) {
    start(Replacement{replacement, std::string(editor_.lineEndingText())}, [this] {
        if (const std::optional<std::size_t> index = current()) {
            const TextEdit edit{result_.matches[*index], result_.replacements[*index]};
            editor_.replace({edit}, Editor::Origin::User);
            editor_.setCaret(edit.span.begin + edit.text.size(), Editor::Origin::User);
        }
        findNext();
    });
}

void Finder::replaceAll(const QString& replacement) {
    start(Replacement{replacement, std::string(editor_.lineEndingText())}, [this] {
        std::vector<TextEdit> edits;
        edits.reserve(result_.matches.size());
        for (std::size_t index = 0; index < result_.matches.size(); ++index) {
            edits.push_back({result_.matches[index], std::move(result_.replacements[index])});
        }
        if (const auto count = static_cast<int>(edits.size()); count > 0) {
            editor_.replace(std::move(edits), Editor::Origin::User);
            emit replacedAll(count);
        }
    });
}

void Finder::invalidate() {
    if (query_.pattern.isEmpty() && upToDate_) {
        return;
    }
    task_.cancel();
    upToDate_ = false;
    result_ = {};
    if (isQuick()) {
        start({}, {});
    } else {
        pause_.start();
        editor_.viewport()->update();
        emit changed();
    }
}

bool Finder::isQuick() const {
    constexpr std::size_t shortText = std::size_t{128} << 10;
    return query_.pattern.isEmpty() || (!query_.regularExpression && editor_.length() <= shortText);
}

void Finder::whenUpToDate(Command command) {
    if (upToDate_) {
        command();
    } else {
        start({}, std::move(command));
    }
}

void Finder::start(const std::optional<Replacement>& replacement, Command command) {
    pause_.stop();
    task_.cancel();
    if (isQuick()) {
        const std::size_t length = query_.pattern.isEmpty() ? 0 : editor_.length();
        finish(search(editor_.peek({0, length}), query_, replacement), command);
        return;
    }
    upToDate_ = false;
    auto searchCopy = [text = editor_.snapshot(), query = query_, replacement](TaskProgress& progress) {
        return search(text, query, replacement, progress.stopToken());
    };
    const auto take = [this, revision = editor_.revision(), command = std::move(command)](SearchResult result) {
        if (revision == editor_.revision()) {
            finish(std::move(result), command);
        }
    };
    task_.start(tr("Searching"), std::move(searchCopy), take);
}

void Finder::finish(SearchResult result, const Command& command) {
    result_ = std::move(result);
    upToDate_ = true;
    editor_.viewport()->update();
    emit changed();
    if (command) {
        command();
    }
}

std::size_t Finder::firstFrom(std::size_t offset) const {
    const auto& matches = result_.matches;
    const auto isBefore = [offset](const xsd::Span& match) { return match.begin < offset; };
    return std::partition_point(matches.begin(), matches.end(), isBefore) - matches.begin();
}

void Finder::selectWrapping(std::ptrdiff_t index) {
    const std::ptrdiff_t count = std::ssize(result_.matches);
    if (count == 0) {
        return;
    }
    editor_.select(result_.matches[(index + count) % count], Editor::Origin::User);
    emit changed();
    if (index < 0 || index >= count) {
        emit wrappedAround();
    }
}

void Finder::paint(QPainter& painter) const {
    if (result_.matches.empty()) {
        return;
    }
    const VisibleRows rows(editor_);
    const xsd::Span selection = editor_.selection();
    QColor shade = theme::color(Color::SearchMatch);
    shade.setAlpha(64);
    // Row by row, since any number of matches may be folded away between two rows.
    std::size_t index = 0;
    for (const VisibleRows::Row& row : rows.rows()) {
        index = std::max(index + 1, firstFrom(row.span.begin)) - 1;
        for (; index < result_.matches.size() && result_.matches[index].begin <= row.span.end; ++index) {
            if (result_.matches[index] == selection) {
                continue;
            }
            for (const QRect& rectangle : rows.rectangles(result_.matches[index])) {
                painter.fillRect(rectangle & rows.textArea(), shade);
            }
        }
    }
}

} // namespace studio
