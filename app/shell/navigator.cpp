#include "shell/navigator.h"

#include "api/loaded_schema.h"
#include "assist/key_links.h"
#include "assist/usages.h"
#include "canvas/diagram_view.h"
#include "core/problem_order.h"
#include "core/subjects.h"
#include "core/wording.h"
#include "core/workspace.h"
#include "editor/editor_pane.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "model/usage.h"
#include "panels/quick_picker.h"
#include "present/labels.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "validate/psvi.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace studio {

namespace {

using xsd::model::Component;

/// What to show of a schema document before the user has chosen: its first element, or else its first component.
const Component* firstComponent(const xsd::model::Schema& model, const xsd::Source& source) {
    const Component* first = nullptr;
    for (const Component* component : model.globals) {
        if (!component->place || component->place.source->path() != source.path()) {
            continue;
        }
        if (component->kind == xsd::model::Kind::Element) {
            return component;
        }
        first = first != nullptr ? first : component;
    }
    return first;
}

QString whereabouts(const Component& component) {
    const Component& owner = xsd::model::globalOwner(component);
    const xsd::Message where =
        &owner != &component ? xsd::present::nameLabel(owner) : xsd::present::fileLabel(*owner.document);
    return Navigator::tr("%1 in %2").arg(wording(xsd::present::kindLabel(component)), wording(where));
}

} // namespace

InstanceItem instanceItemAt(const Analysis& analysis, std::size_t offset) {
    return {analysis.psvi, analysis.psvi ? analysis.psvi->itemAt(offset) : nullptr};
}

Navigator::Navigator(Workspace& workspace, Selection& selection, EditorArea& area, FileActions& files,
                     const Commands& commands)
    : workspace_(workspace), selection_(selection), area_(area), files_(files), commands_(commands) {
    connect(&area, &EditorArea::pageAdded, this, &Navigator::watch);
    connect(&area, &EditorArea::currentPageChanged, this, [this] {
        // Clicking into a diagram makes its page current, and must not redraw the diagram under the mouse.
        const DocumentPage* page = area_.currentPage();
        caretLeads_ =
            !revealing_ && page != nullptr && (page->view() == DocumentPage::View::Text || page->editor().hasFocus());
        adoptSchema();
    });
    connect(&workspace, &Workspace::analysed, this, &Navigator::adoptSchema);
    connect(&selection, &Selection::selectionChanged, this, &Navigator::showSelectionInText);
    connect(&selection, &Selection::historyChanged, this, &Navigator::refresh);
    connect(&selection, &Selection::revealRequested, this, &Navigator::reveal);

    commands.handle(Command::Back, this, [this] {
        selection_.back();
        revealSelection();
    });
    commands.handle(Command::Forward, this, [this] {
        selection_.forward();
        revealSelection();
    });
    commands.handle(Command::GoToDefinition, this, [this] { goToDefinition(); });
    commands.handle(Command::FindComponent, this, [this] { findComponent(); });
    commands.handle(Command::NextProblem, this, [this] { stepProblem(true); });
    commands.handle(Command::PreviousProblem, this, [this] { stepProblem(false); });
    refresh();
}

void Navigator::jumpTo(const SourcePlace& place) {
    if (show(place.path, place.span) != nullptr) {
        caretLeads_ = true;
        followCaret();
    }
}

void Navigator::moveCaret(const QString& path, xsd::Span span) {
    QWidget* focused = QApplication::focusWidget();
    jumpTo({path, span});
    if (focused != nullptr) {
        focused->setFocus();
    }
}

void Navigator::watch(DocumentPage* page) {
    connect(&page->editor(), &Editor::caretMoved, this, [this, page](std::size_t /*offset*/, Editor::Origin origin) {
        if (origin == Editor::Origin::User && page == area_.currentPage()) {
            caretLeads_ = true;
            followCaret();
        }
    });
}

/// The panels show the schema of the current document.
void Navigator::adoptSchema() {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = page != nullptr ? workspace_.analysis(page->document()) : nullptr;
    // A file that has just been opened most often belongs to the schema on show, so that stays until it is known.
    if (analysis != nullptr || page == nullptr || workspace_.isIdle()) {
        selection_.setSchema(analysis != nullptr ? analysis->schema : std::nullopt);
    }
    if (caretLeads_ || selection_.component() == nullptr) {
        followCaret();
    }
    refresh();
}

void Navigator::followCaret() {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = page != nullptr ? workspace_.currentAnalysis(page->document()) : nullptr;
    if (analysis == nullptr || !analysis->schema || &analysis->schema->loaded().components != selection_.model()) {
        return;
    }
    const std::size_t caret = page->editor().caret();
    if (analysis->role == Role::Schema) {
        const Component* component = xsd::model::componentAt(*selection_.model(), *analysis->source, caret);
        if (component == nullptr && (selection_.component() == nullptr || caret == 0)) {
            component = firstComponent(*selection_.model(), *analysis->source);
        }
        if (component != nullptr) {
            selection_.follow(component, this);
        }
        return;
    }
    InstanceItem at = instanceItemAt(*analysis, caret);
    if (!at && at.psvi && !at.psvi->items().empty()) {
        at.item = &at.psvi->items().front();
    }
    if (at) {
        const Component* governing = at.item->declaration != nullptr ? at.item->declaration : at.item->type;
        selection_.follow(governing, this, at);
    }
}

/// Moves the caret of the schema document that defines the selection, without opening or raising it.
void Navigator::showSelectionInText() {
    if (selection_.origin() == nullptr) {
        return;
    }
    caretLeads_ = selection_.origin() == this;
    const Component* component = selection_.component();
    if (component == nullptr || !component->place) {
        return;
    }
    const Document* document = workspace_.find(QString::fromStdString(component->place.source->path()));
    DocumentPage* page = area_.pageOf(document);
    const bool ledByThisCaret = caretLeads_ && page == area_.currentPage();
    if (page != nullptr && !ledByThisCaret && workspace_.currentAnalysis(*document) != nullptr) {
        page->editor().setCaret(component->place.span.begin);
    }
}

void Navigator::reveal(const QString& path, xsd::Span span) {
    show(path, span);
    caretLeads_ = false;
}

DocumentPage* Navigator::show(const QString& path, xsd::Span span) {
    const QScopedValueRollback guard(revealing_, true);
    DocumentPage* page = area_.pageOf(files_.open(path));
    if (page != nullptr) {
        page->focusText();
        page->editor().setCaret(span.begin);
    }
    return page;
}

void Navigator::revealSelection() {
    caretLeads_ = false;
    if (const Component* component = selection_.component()) {
        selection_.reveal(component->place);
    }
}

const Component* Navigator::componentMeant() const {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = page != nullptr ? workspace_.currentAnalysis(page->document()) : nullptr;
    const bool isInSchemaText =
        analysis != nullptr && analysis->role == Role::Schema && page->window()->focusWidget() == &page->editor();
    const Component* referred =
        isInSchemaText ? xsd::assist::referredToAt(*selection_.model(), *analysis->source, page->editor().caret())
                       : nullptr;
    return referred != nullptr ? referred : selection_.component();
}

void Navigator::goToDefinition() {
    if (!followLink(*area_.currentPage())) {
        selection_.select(componentMeant(), &area_);
        revealSelection();
    }
}

/// From a schemaLocation to its file, or from a value in an instance to the ID or key that it refers to.
bool Navigator::followLink(DocumentPage& page) {
    const Analysis* analysis = workspace_.currentAnalysis(page.document());
    const std::size_t caret = page.editor().caret();
    if (analysis == nullptr || !page.editor().hasFocus()) {
        return false;
    }
    if (const auto* file = xsd::assist::locatedAt(*selection_.model(), *analysis->source, caret)) {
        selection_.reveal(xsd::present::placeOf(*file));
        return true;
    }
    const InstanceItem at = instanceItemAt(*analysis, caret);
    if (!at || !at.psvi->hasValue(*at.item) || caret <= at.item->nameSpan.end) {
        return false;
    }
    links_.start([this, caret, path = page.document().path(),
                  subject = subjectOf(workspace_, page.document())]() -> LatestJob::Delivery {
        return [this, path, target = xsd::assist::targetAt(xsd::assist::AssessedDocument(subject), caret)] {
            target ? jumpTo({path, *target}) : revealSelection();
        };
    });
    return true;
}

void Navigator::findComponent() {
    constexpr std::size_t mostListed = 60;
    // The pop-up keeps its schema alive, and goes by keys in case that is replaced meanwhile.
    const auto source = [this, schema = *selection_.schema()](const QString& text) {
        std::vector<QuickPicker::Entry> entries;
        for (const Component* found :
             xsd::model::findByFuzzyName(schema.loaded().components, text.toStdString(), mostListed)) {
            const auto pick = [this, key = xsd::model::stableKey(*found)] {
                if (selection_.model() != nullptr) {
                    selection_.select(xsd::model::findByKey(*selection_.model(), key), &area_);
                    showSelectedComponent();
                }
            };
            entries.push_back({theme::icon(theme::symbolOf(*found)), wording(xsd::present::nameLabel(*found)),
                               whereabouts(*found), pick});
        }
        return entries;
    };
    QuickPicker::open(*area_.window(), tr("Find a component by a few letters of its name"), source);
}

/// In the diagram if one is in view, since that opens no file, and otherwise in the text.
void Navigator::showSelectedComponent() {
    DocumentPage* page = area_.schemaPage();
    if (page != nullptr && page->isVisible() && page->view() != DocumentPage::View::Text) {
        page->showDiagram().setFocus();
    } else {
        revealSelection();
    }
}

void Navigator::stepProblem(bool forwards) {
    const DocumentPage* page = area_.currentPage();
    const SharedProblems problems = workspace_.problems();
    const std::optional<std::size_t> row =
        neighbouringProblem(*problems, page->document().path(), page->editor().caret(), forwards);
    if (row) {
        jumpTo((*problems)[*row].place);
        area_.currentPage()->pane().showMessageAtCaret();
        emit problemReached(static_cast<int>(*row));
    }
}

void Navigator::refresh() {
    const bool hasPage = area_.currentPage() != nullptr;
    commands_.action(Command::Back)->setEnabled(selection_.canGoBack());
    commands_.action(Command::Forward)->setEnabled(selection_.canGoForward());
    commands_.action(Command::FindComponent)->setEnabled(selection_.model() != nullptr);
    commands_.action(Command::GoToDefinition)->setEnabled(hasPage && selection_.model() != nullptr);
    for (const Command command : {Command::NextProblem, Command::PreviousProblem}) {
        commands_.action(command)->setEnabled(hasPage && !workspace_.problems()->empty());
    }
}

} // namespace studio
