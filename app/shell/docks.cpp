#include "shell/docks.h"

#include "core/workspace.h"
#include "panels/inspector.h"
#include "panels/instance_outline.h"
#include "panels/outline_panel.h"
#include "panels/problem_list.h"
#include "panels/property_form.h"
#include "panels/result_list.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "teaching/content_panel.h"
#include "teaching/lesson_panel.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace studio {

Docks::Docks(QMainWindow& window, Workspace& workspace, Selection& selection, EditorArea& area,
             const Commands& commands)
    : window_(window),
      workspace_(workspace),
      area_(area),
      outlines_(new QTabWidget),
      details_(new QTabWidget),
      reports_(new QTabWidget),
      problems_(new ProblemList),
      contentModel_(new ContentPanel(selection)),
      lesson_(new LessonPanel),
      properties_(new PropertyForm(selection)),
      results_(new ResultList) {
    outlines_->setDocumentMode(true);
    outlineDock_ = addDock("outlines", tr("Schema"), outlines_, Qt::LeftDockWidgetArea);
    // The tabs are title enough.
    outlineDock_->setTitleBarWidget(new QWidget(outlineDock_));
    const auto addOutline = [&](OutlinePanel::Kind kind, const QString& title, Command command) {
        auto* panel = new OutlinePanel(selection, kind);
        outlines_->addTab(panel, title);
        panel->focusProxy()->setAccessibleName(title);
        commands.handle(command, this, [this, panel] { toggle(outlineDock_, panel); });
    };
    addOutline(OutlinePanel::Kind::Components, tr("Components"), Command::ShowComponents);
    addOutline(OutlinePanel::Kind::Types, tr("Types"), Command::ShowTypes);
    addOutline(OutlinePanel::Kind::Substitutions, tr("Substitutions"), Command::ShowSubstitutions);
    addOutline(OutlinePanel::Kind::Files, tr("Files"), Command::ShowFiles);

    details_->setDocumentMode(true);
    inspectorDock_ = addDock("inspector", tr("Inspector"), details_, Qt::RightDockWidgetArea);
    inspectorDock_->setTitleBarWidget(new QWidget(inspectorDock_));
    auto* inspector = new Inspector(selection);
    instanceOutline_ = new InstanceOutline(selection);
    details_->addTab(inspector, tr("Inspector"));
    details_->addTab(properties_, tr("Edit"));
    commands.handle(Command::ShowProperties, this, [this] { bringUp(inspectorDock_, properties_); });
    details_->addTab(instanceOutline_, tr("Outline"));
    commands.handle(Command::ShowInspector, this, [this, inspector] { toggle(inspectorDock_, inspector); });
    commands.handle(Command::ShowOutline, this, [this] { toggle(inspectorDock_, instanceOutline_); });
    connect(&workspace, &Workspace::analysed, this, &Docks::showInstance);
    connect(&area, &EditorArea::currentPageChanged, this, &Docks::showInstance);
    connect(&workspace, &Workspace::closing, instanceOutline_, &InstanceOutline::clear);

    details_->setTabVisible(details_->addTab(lesson_, tr("Lesson")), false);

    reports_->setDocumentMode(true);
    reports_->addTab(problems_, {});
    reports_->addTab(contentModel_, tr("Content Model"));
    reports_->addTab(results_, tr("Results"));
    commands.handle(Command::ShowResults, this, [this] { toggle(problemDock_, results_); });
    // Otherwise the tallest tab would decide how low the dock can be.
    reports_->setMinimumHeight(4 * reports_->fontMetrics().height());
    problemDock_ = addDock("problems", tr("Problems"), reports_, Qt::BottomDockWidgetArea);
    problemDock_->setTitleBarWidget(new QWidget(problemDock_));
    connect(reports_, &QTabWidget::currentChanged, this, &Docks::makeRoomBelow);
    commands.handle(Command::ShowContentModel, this, [this] { toggle(problemDock_, contentModel_); });
    commands.handle(Command::ShowProblems, this, [this] { toggle(problemDock_, problems_); });
    connect(&workspace, &Workspace::analysed, this, &Docks::showProblems);
    connect(&workspace, &Workspace::opened, this, [this] { problems_->setPlaceholder(tr("Checking…")); });
    showProblems();
}

Docks::~Docks() {
    // The panels refer to the selection, which the window destroys before its children.
    delete outlineDock_;
    delete inspectorDock_;
    delete problemDock_;
}

QList<QWidget*> Docks::fromLeftToBottom() const {
    return {outlineDock_, inspectorDock_, problemDock_};
}

void Docks::applyDefaultSizes() {
    const int side = std::max(outlines_->tabBar()->sizeHint().width(), window_.width() / 5);
    window_.resizeDocks({outlineDock_, inspectorDock_}, {side, window_.width() / 5}, Qt::Horizontal);
    window_.resizeDocks({problemDock_}, {window_.height() / 6}, Qt::Vertical);
}

QDockWidget* Docks::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea side) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(QLatin1String(name));
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    window_.addDockWidget(side, dock);
    return dock;
}

/// The first press goes to a panel, and a second one puts it away.
void Docks::toggle(QDockWidget* dock, QWidget* content) {
    if (content->isVisible() && content->isAncestorOf(QApplication::focusWidget())) {
        dock->hide();
        if (DocumentPage* page = area_.currentPage()) {
            page->setFocus();
        }
        return;
    }
    bringUp(dock, content);
}

void Docks::showContentModel() {
    bringUp(problemDock_, contentModel_);
}

void Docks::showResults() {
    bringUp(problemDock_, results_);
}

void Docks::setLessonShown(bool shown) {
    details_->setTabVisible(details_->indexOf(lesson_), shown);
    if (shown) {
        bringUp(inspectorDock_, lesson_);
        window_.resizeDocks({inspectorDock_}, {std::max(inspectorDock_->width(), window_.width() * 2 / 7)},
                            Qt::Horizontal);
    }
}

/// The debugger needs more height than a list does.
void Docks::makeRoomBelow() {
    if (reports_->currentWidget() == contentModel_) {
        window_.resizeDocks({problemDock_}, {std::max(problemDock_->height(), window_.height() * 2 / 5)}, Qt::Vertical);
    }
}

void Docks::bringUp(QDockWidget* dock, QWidget* content) {
    dock->show();
    dock->raise();
    if (auto* tabs = qobject_cast<QTabWidget*>(dock->widget())) {
        tabs->setCurrentWidget(content);
    }
    content->setFocus();
}

void Docks::showInstance() {
    const DocumentPage* page = area_.currentPage();
    instanceOutline_->showAnalysis(page != nullptr ? workspace_.analysis(page->document()) : nullptr);
}

void Docks::showProblems() {
    const SharedProblems& problems = workspace_.problems();
    problems_->setProblems(problems);
    problems_->setPlaceholder(whyNoProblems());
    reports_->setTabText(reports_->indexOf(problems_),
                         problems->empty() ? tr("Problems") : tr("Problems (%L1)").arg(problems->size()));
}

QString Docks::whyNoProblems() const {
    const std::vector<Document*> documents = workspace_.documents();
    for (const Document* document : documents) {
        const Analysis* analysis = workspace_.analysis(*document);
        if (analysis == nullptr || analysis->verdict == Verdict::Stopped) {
            return tr("'%1' has not been checked.").arg(document->name());
        }
        if (analysis->verdict == Verdict::Unbound) {
            return tr("'%1' is well-formed, but has no schema to be validated against. Choose one in the toolbar.")
                .arg(document->name());
        }
    }
    return documents.empty() ? tr("Open a schema or an XML document to see its problems here.") : tr("No problems.");
}

} // namespace studio
