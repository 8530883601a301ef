#include "documents/document_page.h"

#include "core/paths.h"
#include "editor/editor_pane.h"

#include <algorithm>

namespace studio {
namespace {

Mark toMark(const Problem& problem) {
    Mark mark{problem.severity, problem.place.span, problem.text, {}};
    for (const RelatedPlace& related : problem.related) {
        mark.notes.append(QStringLiteral("%1:%2: %3")
                              .arg(fileName(related.place.path), QString::number(related.place.line), related.text));
    }
    return mark;
}

} // namespace

DocumentPage::DocumentPage(Document& document, const DocumentViews& views, Selection& shared,
                           const Editor* preparedText)
    : document_(document), views_(views), shared_(shared), pane_(new EditorPane(this)) {
    setChildrenCollapsible(false);
    if (preparedText != nullptr) {
        editor().showDocumentOf(*preparedText);
    } else {
        editor().load(document.source()->text());
    }
    editor().setAccessibleName(document.name());

    document.setTextReader([this] { return editor().snapshot(); });
    connect(&editor(), &Editor::edited, &document, &Document::noteEdit);
    connect(&editor(), &Editor::edited, this, [this] { marked_.reset(); });
    connect(&editor(), &Editor::modifiedChanged, &document, &Document::setModified);
    connect(&document, &Document::saved, &editor(), &Editor::markSaved);
    connect(&document, &Document::reloaded, this, &DocumentPage::reloadText);
    connect(&document, &Document::stateChanged, this, &DocumentPage::applyView);

    connect(&shared_, &Selection::selectionChanged, this, &DocumentPage::followSharedSelection);
    connect(&own_, &Selection::revealRequested, &shared_, &Selection::revealRequested);
    connect(&own_, &Selection::selectionChanged, this, &DocumentPage::shareOwnSelection);
}

DocumentPage::~DocumentPage() {
    // They refer to a member, so they cannot wait for QWidget's destructor.
    for (const auto& [id, widget] : widgets_) {
        delete widget;
    }
}

Editor& DocumentPage::editor() const {
    return pane_->editor();
}

void DocumentPage::setView(const QString& id) {
    viewId_ = id;
    applyView();
    emit viewChanged();
}

QWidget* DocumentPage::showWidget(const QString& widgetId) {
    const DocumentView* both = views_.withTextAnd(widgetId);
    if (view().widgetId != widgetId && both != nullptr) {
        setView(both->id);
    }
    return view().widgetId == widgetId ? widgets_.at(widgetId) : nullptr;
}

void DocumentPage::focusText() {
    if (!view().showsText) {
        const DocumentView* both = views_.withTextAnd(view().widgetId);
        setView(both != nullptr ? both->id : views_.text().id);
    }
    pane_->setFocus();
}

void DocumentPage::showAnalysis(const Analysis* analysis, const SharedProblems& problems) {
    own_.setSchema(analysis != nullptr && analysis->role == Role::Schema ? analysis->schema : std::nullopt);
    followSharedSelection();
    if (problems && problems == marked_) {
        return;
    }
    marked_ = problems;
    std::vector<Mark> marks;
    if (problems) {
        std::ranges::transform(*problems, std::back_inserter(marks), toMark);
    }
    pane_->setMarks(std::move(marks));
}

void DocumentPage::resizeEvent(QResizeEvent* event) {
    // Text and diagrams both run from left to right, so they stand side by side only in a wide, low space.
    setOrientation(width() * 2 > height() * 3 + 200 ? Qt::Horizontal : Qt::Vertical);
    QSplitter::resizeEvent(event);
}

void DocumentPage::reloadText() {
    const xsd::Position caret = editor().positionOf(editor().caret());
    marked_.reset();
    editor().load(document_.source()->text());
    editor().setCaret(editor().offsetOf(caret));
}

void DocumentPage::applyView() {
    const DocumentView& wanted = view();
    if (wanted.makeWidget && !widgets_.contains(wanted.widgetId)) {
        QWidget* widget = wanted.makeWidget(*this);
        widgets_[wanted.widgetId] = widget;
        addWidget(widget);
        // Sizes larger than any window are scaled down in proportion.
        QList<int> sizes(count(), 60'000);
        sizes.first() = 40'000;
        setSizes(sizes);
        emit widgetCreated(widget);
    }
    pane_->setVisible(wanted.showsText);
    for (const auto& [id, widget] : widgets_) {
        widget->setVisible(id == wanted.widgetId);
    }
    setFocusProxy(wanted.showsText ? pane_ : widgets_.at(wanted.widgetId));
}

void DocumentPage::shareOwnSelection() {
    const bool wasChosenHere = own_.origin() != nullptr && own_.origin() != &shared_;
    if (!wasChosenHere || own_.model() != shared_.model()) {
        return;
    }
    if (own_.isStep()) {
        shared_.selectStep(own_.component(), &own_);
    } else {
        shared_.select(own_.component(), &own_);
    }
}

void DocumentPage::followSharedSelection() {
    if (own_.model() == shared_.model() && shared_.component() != nullptr && shared_.origin() != &own_) {
        own_.follow(shared_.component(), &shared_, shared_.instanceItem());
    }
}

} // namespace studio
