#include "validation/problems_controller.h"

#include "editor/editor_pane.h"
#include "panels/problem_list.h"
#include "validation/problem_order.h"
#include "workbench/workbench.h"

#include <QToolButton>

namespace studio {
namespace {

QString withCounts(const QString& verdict, const Analysis& analysis) {
    QStringList parts;
    if (!verdict.isEmpty()) {
        parts.append(verdict);
    }
    if (const int errors = analysis.errorCount; errors > 0) {
        parts.append(errors == 1 ? ProblemsController::tr("1 error")
                                 : ProblemsController::tr("%L1 errors").arg(errors));
    }
    if (const int warnings = analysis.warningCount; warnings > 0) {
        parts.append(warnings == 1 ? ProblemsController::tr("1 warning")
                                   : ProblemsController::tr("%L1 warnings").arg(warnings));
    }
    return parts.join(QLatin1String(", "));
}

} // namespace

ProblemsController::ProblemsController(Workbench& bench)
    : bench_(bench),
      list_(new ProblemList),
      verdict_(bench.statusBar.addButton("verdict", 100)),
      resume_(bench.statusBar.addButton("resume", 110)) {
    bench.panels.add(list_, {}, {PanelHost::Side::Bottom, 10});
    addCommands();
    connect(list_, &ProblemList::jumpRequested, this,
            [this](const SourcePlace& place) { bench_.navigator.jumpTo(place); });
    connect(list_, &ProblemList::fixRequested, &bench.edits, &EditApplier::applyFix);
    connect(list_, &ProblemList::replayRequested, &bench, &Workbench::replayRequested);
    connect(&bench.documents, &DocumentManager::analysed, this, &ProblemsController::showProblems);
    connect(&bench.documents, &DocumentManager::opened, this, [this] { list_->setPlaceholder(tr("Checking…")); });

    youth_.setSingleShot(true);
    youth_.setInterval(400);
    connect(&youth_, &QTimer::timeout, this, &ProblemsController::showStatus);
    connect(&bench.documents, &DocumentManager::idleChanged, this, [this] {
        youth_.start();
        showStatus();
    });
    connect(&bench.area, &EditorArea::currentStateChanged, this, &ProblemsController::showStatus);
    showProblems();
    showStatus();
}

void ProblemsController::addCommands() {
    const QAction* show = bench_.addPanelCommand(list_, "view.problems", tr("&Problems"), 370, "Alt+7");
    verdict_->setToolTip(show->toolTip());
    connect(verdict_, &QToolButton::clicked, show, &QAction::trigger);

    const auto canStep = [this] {
        return bench_.currentDocument() != nullptr && !bench_.documents.problems()->empty();
    };
    bench_.commands.add("go.next-problem", tr("&Next Problem"))
        .in(menu::go, 310)
        .keys("F8")
        .icon(Icon::Down)
        .enabledIf(canStep)
        .runs(this, [this] { stepProblem(true); });
    bench_.commands.add("go.previous-problem", tr("&Previous Problem"))
        .in(menu::go, 320)
        .keys("Shift+F8")
        .icon(Icon::Up)
        .enabledIf(canStep)
        .runs(this, [this] { stepProblem(false); });
    QAction* resume = bench_.commands.add("schema.resume-checking", tr("&Resume Checking"))
                          .in(menu::schema, 150)
                          .icon(Icon::Play)
                          .enabledIf([this] { return bench_.documents.hasStoppedChecks(); })
                          .runs(this, [this] { bench_.documents.resumeChecking(); });
    resume_->setDefaultAction(resume);
}

void ProblemsController::showProblems() {
    const SharedProblems& problems = bench_.documents.problems();
    list_->setProblems(problems);
    list_->setPlaceholder(whyNoProblems());
    bench_.panels.setTitle(list_, problems->empty() ? tr("Problems") : tr("Problems (%L1)").arg(problems->size()));
}

QString ProblemsController::whyNoProblems() const {
    const std::vector<Document*> documents = bench_.documents.all();
    for (const Document* document : documents) {
        const Analysis* analysis = bench_.documents.analysis(*document);
        if (analysis == nullptr || analysis->verdict == Verdict::Stopped) {
            return tr("'%1' has not been checked.").arg(document->name());
        }
        if (analysis->verdict == Verdict::Unbound && !analysis->neededNamespace.empty()) {
            return tr("'%1' is well-formed, but no schema was named for its namespace '%2'. Choose one in the toolbar.")
                .arg(document->name(), QString::fromStdString(analysis->neededNamespace));
        }
        if (analysis->verdict == Verdict::Unbound) {
            return tr("'%1' is well-formed, but has no schema to be validated against. Choose one in the toolbar.")
                .arg(document->name());
        }
    }
    return documents.empty() ? tr("Open a schema or an XML document to see its problems here.") : tr("No problems.");
}

void ProblemsController::stepProblem(bool forwards) {
    const DocumentPage* page = bench_.area.currentPage();
    const SharedProblems problems = bench_.documents.problems();
    const std::optional<std::size_t> row =
        neighbouringProblem(*problems, page->document().path(), page->editor().caret(), forwards);
    if (!row) {
        return;
    }
    bench_.navigator.jumpTo((*problems)[*row].place,
                            [this] { bench_.area.currentPage()->pane().showMessageAtCaret(); });
    list_->setCurrentProblem(static_cast<int>(*row));
}

void ProblemsController::showStatus() {
    const Analysis* analysis = bench_.latestAnalysis();
    verdict_->setVisible(bench_.currentDocument() != nullptr);
    resume_->setVisible(bench_.documents.hasStoppedChecks());
    if (!bench_.documents.isIdle() && (analysis == nullptr || !youth_.isActive())) {
        setVerdict(Icon::Busy, tr("Checking…"));
    } else if (analysis == nullptr) {
        setVerdict(Icon::Warning, tr("Not checked"));
    } else {
        showVerdict(*analysis);
    }
}

void ProblemsController::showVerdict(const Analysis& analysis) {
    switch (analysis.verdict) {
    case Verdict::Valid:
        setVerdict(Icon::Valid, withCounts(analysis.role == Role::Schema ? tr("Valid schema") : tr("Valid"), analysis));
        break;
    case Verdict::Invalid:
        setVerdict(Icon::Error, withCounts({}, analysis));
        break;
    case Verdict::Unbound:
        setVerdict(Icon::Unbound, withCounts(tr("Not validated: no schema"), analysis));
        break;
    case Verdict::SchemaBroken:
        setVerdict(Icon::Warning, withCounts(tr("No verdict: the schema has errors"), analysis));
        break;
    case Verdict::Incomplete:
        setVerdict(Icon::Error, withCounts(tr("Stopped at a limit"), analysis));
        break;
    case Verdict::Stopped:
        setVerdict(Icon::Warning, tr("Not checked"));
        break;
    }
}

void ProblemsController::setVerdict(Icon icon, const QString& text) {
    verdict_->setIcon(theme::icon(icon));
    verdict_->setText(text);
}

} // namespace studio
