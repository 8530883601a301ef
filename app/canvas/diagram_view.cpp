#include "canvas/diagram_view.h"

#include "api/loaded_schema.h"
#include "canvas/canvas.h"
#include "canvas/diagram_tools.h"
#include "canvas/node_drag.h"
#include "core/selection.h"
#include "diagram/tree_layout.h"
#include "model/navigation.h"
#include "present/labels.h"
#include "validate/psvi.h"

#include <QVBoxLayout>

#include <algorithm>
#include <span>
#include <utility>

namespace studio {

using namespace xsd::diagram;
using xsd::model::Component;

namespace {

const xsd::model::Schema* componentsOf(const std::optional<xsd::Schema>& schema) {
    return schema ? &schema->loaded().components : nullptr;
}

} // namespace

DiagramView::DiagramView(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), canvas_(new Canvas(this)) {
    for (const Kind kind : {Kind::Content, Kind::Types, Kind::Substitution, Kind::Graph, Kind::Files}) {
        views_.emplace_back(kind);
    }
    canvas_->setAccessibleName(tr("Diagram"));
    canvas_->setPlaceholder(tr("Loading…"));
    setFocusProxy(canvas_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new DiagramTools(*this));
    layout->addWidget(canvas_);

    connect(&selection, &Selection::selectionChanged, this, &DiagramView::refresh);
    auto* drag = new NodeDrag(*canvas_, [this] { return kind_ == Kind::Content; });
    connect(drag, &NodeDrag::dropped, this, [this](const Component* moved, const Component* target, int side) {
        emit dropped(xsd::model::stableKey(*moved), xsd::model::stableKey(*target), side);
    });
    connect(canvas_, &Canvas::toggled, this, &DiagramView::toggle);
    connect(canvas_, &Canvas::activated, this, &DiagramView::activate);
    connect(canvas_, &Canvas::chosen, this, &DiagramView::selectCurrent);
    connect(canvas_, &Canvas::edgeChosen, this,
            [this](Index edge) { selection_.selectStep(canvas_->drawing().edges[edge].step, this); });
    connect(canvas_, &Canvas::groundChosen, this,
            [this](Index ground) { selection_.select(canvas_->drawing().grounds[ground].component, canvas_); });
}

void DiagramView::setKind(Kind kind) {
    if (std::exchange(kind_, kind) != kind) {
        canvas_->showDrawing({});
        followSelection(true);
        emit kindChanged();
    }
}

void DiagramView::setOptions(const ViewOptions& options) {
    const bool restarts = std::exchange(options_, options).whole != options.whole;
    for (View& each : views_) {
        each.options = options;
    }
    if (restarts) {
        canvas_->showDrawing({});
        followSelection(true);
    } else {
        redraw({});
    }
}

const Component* DiagramView::currentComponent() const {
    const bool isCurrent = componentsOf(shownSchema_) == selection_.model() && canvas_->current() != noIndex;
    return isCurrent ? canvas_->drawing().nodes[canvas_->current()].component : nullptr;
}

void DiagramView::startFromCurrent() {
    if (const Component* component = currentComponent()) {
        view().startFrom(&xsd::present::subjectOf(*component));
        redraw({.fromStart = true, .marksSelection = true});
    }
}

void DiagramView::pruneCurrent() {
    if (isGraph(kind_) && canvas_->current() != noIndex) {
        view().expansion().pruned.insert(canvas_->drawing().nodes[canvas_->current()].key);
        redraw({.anchor = canvas_->drawing().nodes.front().key});
    }
}

void DiagramView::changeDepth(int levels) {
    if (canvas_->drawing().nodes.empty()) {
        return;
    }
    Expansion& expansion = view().expansion();
    const int depth = expansion.depth;
    expansion = {.depth = depth, .isFitted = true};
    const std::size_t before = view().draw().nodes.size();
    // A level that shows nothing more is no level to the user.
    do {
        expansion.depth = std::max(1, expansion.depth + levels);
    } while (levels < 0 && expansion.depth > 1 && view().draw().nodes.size() == before);
    redraw({.anchor = canvas_->drawing().nodes.front().key});
}

bool DiagramView::findNext(const QString& text) {
    canvas_->setHighlight(text);
    if (text.isEmpty() || !schema_) {
        return false;
    }
    const auto matches = [this](const DiagramNode& node) { return canvas_->isHighlighted(node); };
    if (std::ranges::none_of(canvas_->drawing().nodes, matches) && view().reveal(matches)) {
        redraw({});
    }
    const std::vector<DiagramNode>& nodes = canvas_->drawing().nodes;
    for (std::size_t step = 0; step < nodes.size(); ++step) {
        const auto index = static_cast<Index>((Index{canvas_->current() + 1} + step) % nodes.size());
        if (matches(nodes[index])) {
            canvas_->choose(index);
            return true;
        }
    }
    return false;
}

void DiagramView::activate(Index index) {
    const DiagramNode& node = canvas_->drawing().nodes[index];
    if (node.component != nullptr || node.place) {
        selection_.reveal(node.component != nullptr ? node.component->place : node.place);
    } else {
        toggle(index);
    }
}

void DiagramView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void DiagramView::refresh() {
    if (!isVisible()) {
        return;
    }
    const bool reloaded = componentsOf(schema_) != selection_.model();
    const bool wasEmpty = canvas_->drawing().nodes.empty();
    if (reloaded) {
        schema_ = selection_.schema();
        for (View& each : schema_ ? std::span(views_) : std::span<View>()) {
            each.attach(*componentsOf(schema_), schema_->diagnostics());
        }
    }
    if (reloaded && !wasEmpty) {
        redraw({});
    } else if (wasEmpty || selection_.origin() != this) {
        followSelection(wasEmpty);
    }
}

void DiagramView::followSelection(bool restart) {
    const Component* component = selection_.component();
    if (!schema_ || componentsOf(schema_) != selection_.model()) {
        return;
    }
    const View::Change change =
        component != nullptr ? view().follow(*component, contextInInstance(), canvas_->drawing()) : View::Change::None;
    if (restart || change != View::Change::None) {
        redraw({.fromStart = restart || change == View::Change::Restarted, .marksSelection = true});
    } else {
        markSelection();
    }
}

/// What governs the parent of the item at the caret.
const Component* DiagramView::contextInInstance() const {
    const InstanceItem& at = selection_.instanceItem();
    const xsd::validation::PsviItem* parent = at ? at.psvi->parent(*at.item) : nullptr;
    if (parent == nullptr) {
        return nullptr;
    }
    return parent->declaration != nullptr && xsd::present::typeOf(*parent->declaration) == parent->type
               ? parent->declaration
               : parent->type;
}

void DiagramView::redraw(RedrawOptions placing) {
    layout_.cancel();
    if (schema_ && placing.fromStart) {
        view().fitDepth(canvas_->fonts(), canvas_->width(), canvas_->height());
    }
    Drawing drawing = schema_ ? view().draw() : Drawing();
    if (drawing.isTree() || drawing.nodes.empty()) {
        canvas_->setPlaceholder(
            tr("This schema is empty. Click here and press E to add an element, or use the Design menu."));
        layOutTree(drawing, canvas_->fonts());
        present(std::move(drawing), placing);
        return;
    }
    canvas_->setPlaceholder(tr("Laying out %Ln node(s)…", nullptr, static_cast<int>(drawing.nodes.size())));
    if (placing.fromStart) {
        canvas_->showDrawing({});
    }
    layout_.start(std::move(drawing), canvas_->fonts(), [this, placing](Drawing placed, const QString& error) {
        canvas_->setPlaceholder(error);
        present(std::move(placed), placing);
    });
}

void DiagramView::present(Drawing drawing, const RedrawOptions& placing) {
    if (placing.fromStart) {
        canvas_->showDrawing(std::move(drawing));
    } else {
        canvas_->replaceDrawing(std::move(drawing), placing.anchor);
    }
    shownSchema_ = schema_;
    if (placing.marksSelection) {
        markSelection();
    }
}

void DiagramView::markSelection() {
    const Component* component = selection_.component();
    const Index index = component != nullptr ? view().find(*component, canvas_->drawing()) : noIndex;
    canvas_->setCurrent(index);
    if (index != noIndex) {
        canvas_->scrollTo(extent(canvas_->drawing().nodes[index]));
    }
}

void DiagramView::selectCurrent() {
    if (const Component* component = currentComponent()) {
        selection_.select(component, this);
    }
}

void DiagramView::toggle(Index index) {
    const DiagramNode& node = canvas_->drawing().nodes[index];
    if (node.expander == Expander::None) {
        return;
    }
    const NodeKey key = node.key;
    // A fold moves to the end of the list that it opens, so its parent is what stays in place.
    const bool unfolds = node.shape == Shape::Fold && node.expander == Expander::Closed;
    const NodeKey anchor = unfolds ? canvas_->drawing().nodes[node.parent != noIndex ? node.parent : 0].key : key;
    view().expansion().chosen[key] = node.expander == Expander::Closed;
    redraw({.anchor = anchor});

    const Drawing& drawing = canvas_->drawing();
    const Index toggled = drawing.isTree() ? drawing.find(key) : noIndex;
    if (const Index child = toggled != noIndex ? neighbour(drawing, toggled, Direction::Right) : noIndex;
        child != noIndex) {
        canvas_->scrollTo(drawing.nodes[toggled].box.united(extent(drawing.nodes[child])));
    }
}

} // namespace studio
