#include "inspection/inspection_panels.h"

#include "assist/hover.h"
#include "core/wording.h"
#include "editor/editor_pane.h"
#include "editor/mouse_tracker.h"
#include "panels/inspector.h"
#include "panels/instance_outline.h"
#include "panels/outline_panel.h"
#include "present/caret.h"
#include "workbench/workbench.h"

#include <QLabel>
#include <QToolTip>

namespace studio {
namespace {

xsd::Message hoverIn(const Analysis& analysis, std::size_t offset) {
    if (analysis.role == Role::Schema && analysis.schema) {
        return xsd::assist::hoverInSchema(*analysis.schema, *analysis.source, offset);
    }
    return analysis.psvi ? xsd::assist::hoverInInstance(*analysis.psvi, offset) : xsd::Message();
}

QString itemLabelAt(const Analysis& analysis, std::size_t offset) {
    const auto* item = analysis.psvi ? xsd::present::itemAt(*analysis.psvi, offset) : nullptr;
    return item != nullptr ? wording(xsd::present::itemLabel(*analysis.psvi, *item)) : QString();
}

} // namespace

InspectionPanels::InspectionPanels(Workbench& bench)
    : bench_(bench), outline_(new InstanceOutline(bench.selection)), item_(bench.statusBar.addLabel("item", 300, 1)) {
    addTrees();
    auto* inspector = new Inspector(bench.selection);
    bench.panels.add(inspector, tr("Inspector"), {PanelHost::Side::Right, 10});
    bench.addPanelCommand(inspector, "view.inspector", tr("&Inspector"), 350, "Alt+5");

    bench.panels.add(outline_, tr("Outline"), {PanelHost::Side::Right, 30});
    bench.addPanelCommand(outline_, "view.outline", tr("&Outline of the Instance"), 360, "Alt+6");
    connect(outline_, &InstanceOutline::placeChosen, &bench.navigator, &Navigator::moveCaret);
    connect(&bench.documents, &DocumentManager::analysed, this, &InspectionPanels::showInstance);
    connect(&bench.area, &EditorArea::currentPageChanged, this, &InspectionPanels::showInstance);
    connect(&bench.documents, &DocumentManager::closing, outline_, &InstanceOutline::clear);

    item_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(&bench.documents, &DocumentManager::analysed, this, &InspectionPanels::showItemAtCaret);
    connect(&bench.area, &EditorArea::currentStateChanged, this, &InspectionPanels::showItemAtCaret);
    connect(&bench.area, &EditorArea::pageAdded, this, &InspectionPanels::watch);
}

void InspectionPanels::addTrees() {
    int number = 0;
    const auto addTree = [&](OutlinePanel::Kind kind, const QString& title, const char* id, const QString& text) {
        auto* panel = new OutlinePanel(bench_.selection, kind);
        panel->focusProxy()->setAccessibleName(title);
        ++number;
        bench_.panels.add(panel, title, {PanelHost::Side::Left, 10 * number});
        bench_.addPanelCommand(panel, id, text, 300 + 10 * number, QStringLiteral("Alt+%1").arg(number));
    };
    addTree(OutlinePanel::Kind::Components, tr("Components"), "view.components", tr("&Components"));
    addTree(OutlinePanel::Kind::Types, tr("Types"), "view.types", tr("T&ypes"));
    addTree(OutlinePanel::Kind::Substitutions, tr("Substitutions"), "view.substitutions", tr("&Substitutions"));
    addTree(OutlinePanel::Kind::Files, tr("Files"), "view.files", tr("Fil&es"));
}

void InspectionPanels::watch(DocumentPage* page) {
    connect(&page->pane().mouseTracker(), &MouseTracker::rested, this,
            [this, page](std::size_t offset, QPoint position) { showHover(page, offset, position); });
}

void InspectionPanels::showInstance() {
    outline_->showAnalysis(bench_.latestAnalysis());
}

void InspectionPanels::showItemAtCaret() {
    const Analysis* analysis = bench_.latestAnalysis();
    if (analysis == nullptr) {
        item_->clear();
        return;
    }
    // While the user types, the item at the caret is still the one that was shown.
    const DocumentPage& page = *bench_.area.currentPage();
    if (analysis->revision == page.document().revision()) {
        const QString label = itemLabelAt(*analysis, page.editor().caret());
        item_->setText(item_->fontMetrics().elidedText(label, Qt::ElideLeft, bench_.statusBar.width() * 3 / 5));
    }
}

void InspectionPanels::showHover(const DocumentPage* page, std::size_t offset, QPoint position) const {
    const Analysis* analysis = bench_.documents.currentAnalysis(page->document());
    const QString text = analysis != nullptr ? wording(hoverIn(*analysis, offset)) : QString();
    QToolTip::showText(position, text.isEmpty() ? text : theme::plainToolTip(text), page->editor().viewport());
}

} // namespace studio
