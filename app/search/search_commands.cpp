#include "search/search_commands.h"

#include "assist/definitions.h"
#include "assist/query.h"
#include "core/wording.h"
#include "editor/editor.h"
#include "editor/find/search.h"
#include "panels/quick_picker.h"
#include "present/binding.h"
#include "present/search.h"
#include "workbench/workbench.h"

namespace studio {
namespace {

using TitledActions = std::vector<std::pair<QString, QAction*>>;

std::vector<QuickPicker::Entry> commandsLike(const TitledActions& commands, const QString& typed) {
    std::vector<std::string> titles;
    for (const auto& [title, action] : commands) {
        titles.push_back(title.toStdString());
    }
    std::vector<QuickPicker::Entry> entries;
    for (const std::size_t position : xsd::present::rankByAbbreviation(typed.toStdString(), titles)) {
        QAction* action = commands[position].second;
        entries.push_back({action->icon(), commands[position].first,
                           action->shortcut().toString(QKeySequence::NativeText), [action] { action->trigger(); }});
    }
    return entries;
}

} // namespace

SearchCommands::SearchCommands(Workbench& bench) : bench_(bench) {
    const auto hasPage = [this] { return bench_.currentDocument() != nullptr; };
    bench.commands.add("search.usages", tr("Find &Usages"))
        .in(menu::go, 230)
        .in(menu::onText, 120)
        .in(menu::onDiagram, 190)
        .keys("Shift+F12")
        .enabledIf(hasPage)
        .runs(this, bench.queue.onSelection([this] { findUsages(); }));
    bench.commands.add("search.files", tr("Find in the &Schema's Files…"))
        .in(menu::edit, 350)
        .keys("Ctrl+Shift+F")
        .enabledIf(hasPage)
        .runs(this, [this] { askForText(); });
    bench.commands.add("search.xpath", tr("Evaluate &XPath…"))
        .in(menu::edit, 360)
        .keys("Ctrl+Shift+X")
        .enabledIf(hasPage)
        .runs(this, [this] { askForExpression(); });
    bench.commands.add("search.command", tr("Find a &Command…"))
        .in(menu::help, 130)
        .keys("Ctrl+Shift+P")
        .icon(Icon::Search)
        .runs(this, [this] { findCommand(); });
}

void SearchCommands::start(const QString& title, std::function<Found(TaskProgress&)> search) {
    task_.start(title, std::move(search),
                [this](Found found) { bench_.showResults(found.title, std::move(found.results)); });
}

void SearchCommands::findUsages() {
    const xsd::model::Component* meant = bench_.navigator.componentMeant();
    const xsd::model::Component* component = meant != nullptr ? xsd::assist::usedAs(*meant) : nullptr;
    const Analysis* analysis = bench_.latestAnalysis();
    if (component == nullptr || analysis == nullptr || !analysis->schema) {
        bench_.messages.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
        return;
    }
    const auto search = [component, workspace = bench_.documents.workspace(), id = bench_.currentDocument()->id(),
                         snapshot = bench_.documents.findings().snapshot()](TaskProgress& progress) {
        const xsd::assist::RefactoringScope scope = *xsd::workspace::scopeOf(workspace, *snapshot, id);
        std::vector<ResultList::Result> results;
        for (const xsd::Location& usage : xsd::assist::usagesIn(stoppable(scope, progress), *component)) {
            results.push_back(ResultList::resultAt(*usage.source, usage.span));
        }
        const QString name = wording(xsd::present::descriptionOf(*component));
        return Found{tr("Usages of %2: %L1").arg(results.size()).arg(name), results};
    };
    start(tr("Finding usages"), search);
}

void SearchCommands::askForText() {
    const QString selected = bench_.area.currentPage()->editor().selectedText().left(100);
    QuickPicker::ask(
        bench_.window, tr("Text to find in all the files of the schema"),
        [this](const QString& text) { searchFiles(text); }, selected);
}

void SearchCommands::searchFiles(const QString& text) {
    const xsd::assist::DocumentContext document = bench_.documents.contextOf(*bench_.currentDocument());
    const auto sources = document.schema ? document.schema->documents() : std::vector{document.source};
    start(tr("Searching"), [text, sources](TaskProgress& progress) {
        std::vector<ResultList::Result> results;
        for (std::size_t done = 0; done < sources.size() && !progress.isStopped(); ++done) {
            progress.report(done, sources.size());
            for (const xsd::Span match : search(sources[done]->text(), {text}, {}, progress.stopToken()).matches) {
                results.push_back(ResultList::resultAt(*sources[done], match));
            }
        }
        return Found{tr("Matches for '%2': %L1").arg(results.size()).arg(text), results};
    });
}

void SearchCommands::askForExpression() {
    QuickPicker::ask(
        bench_.window, tr("An XPath 2.0 expression, such as //item[@price > 10]"),
        [this](const QString& text) { evaluate(text); }, lastExpression_);
}

void SearchCommands::evaluate(const QString& expression) {
    lastExpression_ = expression;
    const xsd::assist::DocumentContext document = bench_.documents.contextOf(*bench_.currentDocument());
    start(tr("Evaluating the expression"), [expression, document](TaskProgress& progress) {
        const auto outcome = xsd::assist::evaluateXPath(stoppable(document, progress), expression.toStdString());
        if (!outcome.error.empty()) {
            return Found{tr("%1 cannot be evaluated: %2").arg(expression, wording(outcome.error))};
        }
        std::vector<ResultList::Result> results;
        for (const auto& entry : outcome.entries) {
            const SourcePlace place = entry.span ? toSourcePlace(*document.source, *entry.span) : SourcePlace();
            results.push_back({QString::fromStdString(entry.text), place});
        }
        return Found{tr("Results of %2: %L1").arg(results.size()).arg(expression), results};
    });
}

void SearchCommands::findCommand() {
    QuickPicker::open(bench_.window, tr("Find a command by a few letters of its name"),
                      std::bind_front(commandsLike, bench_.commands.enabledCommands()));
}

} // namespace studio
