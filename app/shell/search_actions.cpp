#include "shell/search_actions.h"

#include "api/loaded_schema.h"
#include "assist/query.h"
#include "assist/usages.h"
#include "core/subjects.h"
#include "core/wording.h"
#include "core/workspace.h"
#include "editor/editor.h"
#include "editor/search.h"
#include "model/describe.h"
#include "panels/quick_picker.h"
#include "present/labels.h"
#include "shell/commands.h"
#include "shell/docks.h"
#include "shell/editor_area.h"
#include "shell/message_bar.h"
#include "shell/navigator.h"
#include "support/spelling.h"

#include <QAction>

namespace studio {

SearchActions::SearchActions(Workspace& workspace, EditorArea& area, Navigator& navigator, Docks& docks,
                             MessageBar& messages, const Commands& commands)
    : workspace_(workspace),
      area_(area),
      navigator_(navigator),
      docks_(docks),
      messages_(messages),
      commands_(commands) {
    commands.handle(Command::FindUsages, this, [this] { findUsages(); });
    commands.handle(Command::FindCommand, this, [this] { findCommand(); });
    commands.handle(Command::SearchFiles, this, [this] {
        QuickPicker::ask(
            *area_.window(), tr("Text to find in all the files of the schema"),
            [this](const QString& text) { searchFiles(text); }, area_.currentPage()->editor().selectedText().left(100));
    });
    commands.handle(Command::EvaluateXPath, this, [this] {
        QuickPicker::ask(
            *area_.window(), tr("An XPath 2.0 expression, such as //item[@price > 10]"),
            [this](const QString& text) { evaluate(text); }, lastExpression_);
    });
    connect(&docks.results(), &ResultList::jumpRequested, &navigator, &Navigator::jumpTo);
    const auto enable = [this] {
        for (const Command command : {Command::FindUsages, Command::SearchFiles, Command::EvaluateXPath}) {
            commands_.action(command)->setEnabled(area_.currentPage() != nullptr);
        }
    };
    connect(&area, &EditorArea::currentPageChanged, this, enable);
    enable();
}

LatestJob::Delivery SearchActions::showing(const QString& title, std::vector<ResultList::Result> results) {
    return [this, title, results = std::move(results)] {
        docks_.results().setResults(title, results);
        docks_.showResults();
    };
}

void SearchActions::findUsages() {
    workspace_.waitUntilIdle();
    const xsd::model::Component* meant = navigator_.componentMeant();
    const xsd::model::Component* component =
        meant != nullptr ? xsd::present::namedOwner(xsd::present::subjectOf(*meant)) : nullptr;
    const auto scope = component != nullptr ? scopeOf(workspace_, area_.currentPage()->document()) : std::nullopt;
    if (!scope) {
        return messages_.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
    }
    job_.start([this, scope, component] {
        std::vector<ResultList::Result> results;
        for (const xsd::Location& usage :
             xsd::assist::usagesOf(scope->schema.loaded().components, *component, scope->subjects())) {
            results.push_back(ResultList::resultAt(*usage.source, usage.span));
        }
        return showing(tr("Usages of %2: %L1").arg(results.size()).arg(wording(xsd::model::describe(*component))),
                       results);
    });
}

void SearchActions::searchFiles(const QString& text) {
    const xsd::assist::DocumentContext subject = subjectOf(workspace_, area_.currentPage()->document());
    job_.start([this, text, sources = subject.schema ? subject.schema->documents() : std::vector{subject.source}] {
        std::vector<ResultList::Result> results;
        for (const SharedSource& source : sources) {
            for (const xsd::Span match : search(source->text(), {text}).matches) {
                results.push_back(ResultList::resultAt(*source, match));
            }
        }
        return showing(tr("Matches for '%2': %L1").arg(results.size()).arg(text), results);
    });
}

void SearchActions::evaluate(const QString& expression) {
    lastExpression_ = expression;
    job_.start([this, expression, subject = subjectOf(workspace_, area_.currentPage()->document())] {
        const xsd::assist::QueryResult found = xsd::assist::evaluateXPath(subject, expression.toStdString());
        std::vector<ResultList::Result> results;
        for (const auto& entry : found.entries) {
            results.push_back({QString::fromStdString(entry.text),
                               entry.span ? toSourcePlace(*subject.source, *entry.span) : SourcePlace()});
        }
        return showing(found.error.empty() ? tr("Results of %2: %L1").arg(results.size()).arg(expression)
                                           : tr("%1 cannot be evaluated: %2").arg(expression, wording(found.error)),
                       results);
    });
}

void SearchActions::findCommand() {
    QuickPicker::open(
        *area_.window(), tr("Find a command by a few letters of its name"),
        [commands = commands_.enabledCommands()](const QString& text) {
            std::multimap<int, QuickPicker::Entry, std::greater<>> ranked;
            for (const auto& [title, action] : commands) {
                if (const auto score = text.isEmpty() ? 0 : xsd::fuzzyScore(text.toStdString(), title.toStdString())) {
                    ranked.emplace(*score, QuickPicker::Entry{action->icon(), title,
                                                              action->shortcut().toString(QKeySequence::NativeText),
                                                              [action = action] { action->trigger(); }});
                }
            }
            std::vector<QuickPicker::Entry> entries;
            for (const auto& [score, entry] : ranked) {
                entries.push_back(entry);
            }
            return entries;
        });
}

} // namespace studio
