#include "workbench/navigator.h"

#include "assist/usages.h"
#include "documents/document_manager.h"
#include "documents/editor_area.h"
#include "documents/file_commands.h"
#include "editor/editor.h"
#include "present/caret.h"

#include <QApplication>
#include <QScopedValueRollback>

#include <utility>

namespace studio {

using xsd::model::Component;

Navigator::Navigator(DocumentManager& documents, Selection& selection, EditorArea& area, FileCommands& files)
    : documents_(documents), selection_(selection), area_(area), files_(files) {
    connect(&area, &EditorArea::caretMoved, this, &Navigator::noteCaret);
    connect(&area, &EditorArea::currentPageChanged, this, &Navigator::notePage);
    connect(&documents, &DocumentManager::analysed, this, &Navigator::takeAnalysis);
    connect(&selection, &Selection::selectionChanged, this, &Navigator::showSelectionInText);
    connect(&selection, &Selection::revealRequested, this, &Navigator::reveal);
}

void Navigator::jumpTo(const SourcePlace& place, const std::function<void()>& then) {
    show(place.path, place.span, [this, then] {
        caretLeads_ = true;
        followCaret();
        if (then) {
            then();
        }
    });
}

void Navigator::moveCaret(const QString& path, xsd::Span span) {
    QWidget* focused = QApplication::focusWidget();
    jumpTo({path, span});
    if (focused != nullptr) {
        focused->setFocus();
    }
}

void Navigator::revealSelection() {
    caretLeads_ = false;
    if (const Component* component = selection_.component()) {
        selection_.reveal(xsd::present::placeOf(*component));
    }
}

void Navigator::selectWhenLoaded(const std::string& path, std::size_t offset) {
    pending_ = {path, offset};
}

const Component* Navigator::componentMeant() const {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = analysisOfPresentText();
    const bool isInSchemaText = analysis != nullptr && analysis->role == Role::Schema &&
                                selection_.model() != nullptr && page->window()->focusWidget() == &page->editor();
    if (!isInSchemaText) {
        return selection_.component();
    }
    const Component* referred =
        xsd::assist::referredToAt(*selection_.model(), *analysis->source, page->editor().caret());
    return referred != nullptr ? referred : selection_.component();
}

const Analysis* Navigator::analysisOfPresentText() const {
    const DocumentPage* page = area_.currentPage();
    return page != nullptr ? documents_.currentAnalysis(page->document()) : nullptr;
}

void Navigator::noteCaret(const DocumentPage* page, bool byUser) {
    if (byUser && page == area_.currentPage()) {
        caretLeads_ = true;
        followCaret();
    }
}

/// Clicking into a diagram makes its page current, and must not redraw the diagram under the mouse.
void Navigator::notePage() {
    const DocumentPage* page = area_.currentPage();
    const bool isInText = page != nullptr && (page->view().widgetId.isEmpty() || page->editor().hasFocus());
    caretLeads_ = isInText && !revealing_;
    adoptSchema();
}

void Navigator::takeAnalysis() {
    adoptSchema();
    const std::optional<PendingSelection> wanted = std::exchange(pending_, std::nullopt);
    if (wanted && selection_.schema()) {
        // With this as its origin, the choice would count as the caret's.
        selection_.select(xsd::present::componentAt(*selection_.schema(), wanted->path, wanted->offset), &area_);
    }
}

/// The panels show the schema of the current document.
void Navigator::adoptSchema() {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = page != nullptr ? documents_.analysis(page->document()) : nullptr;
    // A file that has just been opened most often belongs to the schema on show, so that stays until it is known.
    if (analysis != nullptr || page == nullptr || documents_.isIdle()) {
        selection_.setSchema(analysis != nullptr ? analysis->schema : std::nullopt);
    }
    if (caretLeads_ || selection_.component() == nullptr) {
        followCaret();
    }
}

void Navigator::followCaret() {
    const Analysis* analysis = analysisOfPresentText();
    if (analysis == nullptr || !analysis->schema ||
        &xsd::present::componentsOf(*analysis->schema) != selection_.model()) {
        return;
    }
    const std::size_t caret = area_.currentPage()->editor().caret();
    if (analysis->role == Role::Schema) {
        followCaretInSchema(*analysis, caret);
        return;
    }
    const auto* item = analysis->psvi ? xsd::present::itemNearest(*analysis->psvi, caret) : nullptr;
    if (item != nullptr) {
        selection_.follow(xsd::present::governorOf(*item), this, {analysis->psvi, item});
    }
}

void Navigator::followCaretInSchema(const Analysis& analysis, std::size_t caret) {
    const std::string& path = analysis.source->path();
    const Component* component = xsd::present::componentAt(*analysis.schema, path, caret);
    if (component == nullptr && (selection_.component() == nullptr || caret == 0)) {
        component = xsd::present::firstComponentIn(*analysis.schema, path);
    }
    if (component != nullptr) {
        selection_.follow(component, this);
    }
}

/// Moves the caret of the schema document that defines the selection, without opening or raising it.
void Navigator::showSelectionInText() {
    if (selection_.origin() == nullptr) {
        return;
    }
    caretLeads_ = selection_.origin() == this;
    const Component* component = selection_.component();
    const xsd::Place place = component != nullptr ? xsd::present::placeOf(*component) : xsd::Place();
    if (!place) {
        return;
    }
    const Document* document = documents_.find(QString::fromStdString(place.source->path()));
    DocumentPage* page = area_.pageOf(document);
    const bool ledByThisCaret = caretLeads_ && page == area_.currentPage();
    if (page != nullptr && !ledByThisCaret && documents_.currentAnalysis(*document) != nullptr) {
        page->editor().setCaret(place.span.begin);
    }
}

void Navigator::reveal(const QString& path, xsd::Span span) {
    show(path, span, [this] { caretLeads_ = false; });
}

void Navigator::show(const QString& path, xsd::Span span, const std::function<void()>& then) {
    const QScopedValueRollback guard(revealing_, true);
    files_.open(path, [this, span, then](Document& document) {
        DocumentPage& page = *area_.pageOf(&document);
        page.focusText();
        page.editor().setCaret(span.begin);
        then();
    });
}

} // namespace studio
