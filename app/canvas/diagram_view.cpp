#include "canvas/diagram_view.h"

#include "canvas/canvas.h"
#include "canvas/diagram_tools.h"
#include "canvas/node_drag.h"
#include "core/selection.h"
#include "present/components.h"
#include "present/instance_tree.h"
#include "present/labels.h"
#include "support/assertion.h"

#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace studio {

using namespace xsd::diagram;
using xsd::model::Component;

namespace {

const xsd::model::Schema* componentsOrNull(const std::optional<xsd::Schema>& schema) {
    return schema ? &xsd::present::componentsOf(*schema) : nullptr;
}

} // namespace

DiagramView::DiagramView(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), canvas_(new Canvas(this)) {
    for (const DiagramKind* each : diagramKinds()) {
        if (each->traits().inWindow) {
            views_.emplace_back(*each);
        }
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
    auto* drag = new NodeDrag(*canvas_, [this] { return kind().traits().allowsMoving; });
    connect(drag, &NodeDrag::dropped, this, [this](const Component* moved, const Component* target, int side) {
        emit dropped(xsd::present::keyOf(*moved), xsd::present::keyOf(*target), side);
    });
    connect(canvas_, &Canvas::toggled, this, &DiagramView::toggle);
    connect(canvas_, &Canvas::activated, this, &DiagramView::activate);
    connect(canvas_, &Canvas::chosen, this, &DiagramView::selectCurrent);
    connect(canvas_, &Canvas::edgeChosen, this,
            [this](Index edge) { selection_.selectStep(canvas_->drawing().edges[edge].step, this); });
    connect(canvas_, &Canvas::groundChosen, this,
            [this](Index ground) { selection_.select(canvas_->drawing().grounds[ground].component, canvas_); });
}

void DiagramView::setKind(std::string_view id) {
    const auto found = std::ranges::find(views_, id, [](const View& each) { return each.kind().id(); });
    XSD_ASSERT(found != views_.end(), return);
    if (&*found == &view()) {
        return;
    }
    currentView_ = static_cast<std::size_t>(found - views_.begin());
    canvas_->showDrawing({});
    followSelection(true);
    emit kindChanged();
}

void DiagramView::setOptions(const ViewOptions& options) {
    const bool restarts = options_.whole != options.whole;
    options_ = options;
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
    const bool isCurrent = componentsOrNull(shownSchema_) == selection_.model() && canvas_->current() != noIndex;
    return isCurrent ? canvas_->drawing().nodes[canvas_->current()].component : nullptr;
}

void DiagramView::startFromCurrent() {
    if (const Component* component = currentComponent()) {
        view().startFrom(&xsd::present::subjectOf(*component));
        redraw({.fromStart = true, .marksSelection = true});
    }
}

void DiagramView::pruneCurrent() {
    if (kind().allowsPruning() && canvas_->current() != noIndex) {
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
    // Closing skips the levels that hold no nodes, so that each key press changes the picture.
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

    if (index == noIndex) {
        return;
    }
    const DiagramNode& node = canvas_->drawing().nodes[index];
    if (node.component != nullptr || node.place) {
        selection_.reveal(node.component != nullptr ? xsd::present::placeOf(*node.component) : node.place);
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
    const bool reloaded = componentsOrNull(schema_) != selection_.model();
    const bool wasEmpty = canvas_->drawing().nodes.empty();
    if (reloaded) {
        attachSchema();
    }
    if (reloaded && !wasEmpty) {
        redraw({});
    } else if (wasEmpty || selection_.origin() != this) {
        followSelection(wasEmpty);
    }
}

void DiagramView::attachSchema() {
    schema_ = selection_.schema();
    if (!schema_) {
        return;
    }
    for (View& each : views_) {
        each.attach(xsd::present::componentsOf(*schema_), schema_->diagnostics());
    }
}

void DiagramView::followSelection(bool restart) {
    const Component* component = selection_.component();
    if (!schema_ || componentsOrNull(schema_) != selection_.model()) {
        return;
    }
    const InstanceItem& at = selection_.instanceItem();
    const Component* context = at ? xsd::present::containerOf(*at.psvi, *at.item) : nullptr;
    const ViewChange change =
        component != nullptr ? view().follow(*component, context, canvas_->drawing()) : ViewChange::None;
    if (restart || change != ViewChange::None) {
        redraw({.fromStart = restart || change == ViewChange::Restarted, .marksSelection = true});
    } else {
        markSelection();
    }
}

void DiagramView::redraw(RedrawOptions how) {
    layout_.cancel();
    if (schema_ && how.fromStart) {
        view().fitDepth(canvas_->fonts(), canvas_->width(), canvas_->height());
    }
    Drawing drawing = schema_ ? view().draw() : Drawing();
    const bool takesTime = DiagramLayout::runsInBackground(drawing);
    if (takesTime) {
        canvas_->setPlaceholder(tr("Laying out %Ln node(s)…", nullptr, static_cast<int>(drawing.nodes.size())));
    } else {
        canvas_->setPlaceholder(
            tr("This schema is empty. Click here and press E to add an element, or use the Design menu."));
    }
    if (takesTime && how.fromStart) {
        canvas_->showDrawing({});
    }
    layout_.start(std::move(drawing), canvas_->fonts(), [this, how, takesTime](Drawing placed, const QString& error) {
        if (takesTime) {
            canvas_->setPlaceholder(error);
        }
        showLaidOut(std::move(placed), how);
    });
}

void DiagramView::showLaidOut(Drawing drawing, const RedrawOptions& how) {
    if (how.fromStart) {
        canvas_->showDrawing(std::move(drawing));
    } else {
        canvas_->replaceDrawing(std::move(drawing), how.anchor);
    }
    shownSchema_ = schema_;
    if (how.marksSelection) {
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
    const Index above = node.parent != noIndex ? node.parent : 0;
    const NodeKey anchor = unfolds ? canvas_->drawing().nodes[above].key : key;
    view().expansion().chosen[key] = node.expander == Expander::Closed;
    redraw({.anchor = anchor});
    scrollToFirstChild(key);
}

void DiagramView::scrollToFirstChild(NodeKey key) {
    const Drawing& drawing = canvas_->drawing();
    const Index toggled = drawing.isTree() ? drawing.find(key) : noIndex;
    if (toggled == noIndex) {
        return;
    }
    const Index child = neighbour(drawing, toggled, Direction::Right);
    if (child != noIndex) {
        canvas_->scrollTo(drawing.nodes[toggled].box.united(extent(drawing.nodes[child])));
    }
}

} // namespace studio
