#include "shell/document_page.h"

#include "canvas/diagram_view.h"
#include "core/paths.h"
#include "editor/editor_pane.h"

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

DocumentPage::DocumentPage(Document& document, Selection& shared, const Editor* preparedText)
    : document_(document), shared_(shared), pane_(new EditorPane(this)) {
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
    connect(&own_, &Selection::selectionChanged, this, [this] {
        const bool chosenInDiagram = own_.origin() != nullptr && own_.origin() != &shared_;
        if (chosenInDiagram && own_.model() == shared_.model()) {
            own_.isStep() ? shared_.selectStep(own_.component(), &own_) : shared_.select(own_.component(), &own_);
        }
    });
    applyView();
}

DocumentPage::~DocumentPage() {
    // The diagram refers to a member, so it cannot wait for QWidget's destructor.
    delete diagram_;
}

Editor& DocumentPage::editor() const {
    return pane_->editor();
}

DocumentPage::View DocumentPage::view() const {
    return document_.role() == Role::Schema ? schemaView_ : View::Text;
}

void DocumentPage::setView(View view) {
    schemaView_ = view;
    applyView();
    emit viewChanged();
}

DiagramView& DocumentPage::showDiagram() {
    if (view() == View::Text) {
        setView(View::Both);
    }
    return *diagram_;
}

void DocumentPage::focusText() {
    if (view() == View::Diagram) {
        setView(View::Both);
    }
    pane_->setFocus();
}

void DocumentPage::showAnalysis(const Analysis* analysis) {
    own_.setSchema(analysis != nullptr && analysis->role == Role::Schema ? analysis->schema : std::nullopt);
    followSharedSelection();

    const SharedProblems problems = analysis != nullptr ? analysis->problems : nullptr;
    if (problems && problems == marked_) {
        return;
    }
    marked_ = problems;
    std::vector<Mark> marks;
    if (problems) {
        for (const Problem& problem : *problems) {
            if (problem.place.path == document_.path()) {
                marks.push_back(toMark(problem));
            }
        }
    }
    if (analysis != nullptr && analysis->role == Role::Instance &&
        analysis->binding.schemas.contains(document_.path())) {
        for (const xsd::Diagnostic& diagnostic : analysis->schema->diagnostics()) {
            if (diagnostic.location.source == analysis->source && !diagnostic.code.starts_with("wf-")) {
                marks.push_back(toMark(toProblem(diagnostic)));
            }
        }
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
    if (view() != View::Text && diagram_ == nullptr) {
        createDiagram();
    }
    pane_->setVisible(view() != View::Diagram);
    if (diagram_ != nullptr) {
        diagram_->setVisible(view() != View::Text);
    }
    setFocusProxy(view() == View::Diagram ? static_cast<QWidget*>(diagram_) : pane_);
}

void DocumentPage::createDiagram() {
    diagram_ = new DiagramView(own_, this);
    // Sizes larger than any window are scaled down in proportion.
    setSizes({40'000, 60'000});
    emit diagramCreated();
}

void DocumentPage::whenDiagramExists(const QObject* context, const std::function<void(DiagramView&)>& handler) {
    if (diagram_ != nullptr) {
        handler(*diagram_);
    } else {
        connect(this, &DocumentPage::diagramCreated, context, [this, handler] { handler(*diagram_); });
    }
}

void DocumentPage::followSharedSelection() {
    if (own_.model() == shared_.model() && shared_.component() != nullptr && shared_.origin() != &own_) {
        own_.follow(shared_.component(), &shared_, shared_.instanceItem());
    }
}

} // namespace studio
