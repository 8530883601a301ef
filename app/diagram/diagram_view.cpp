#include "diagram/diagram_view.h"

#include "api/loaded_schema.h"
#include "diagram/canvas.h"
#include "diagram/content_view.h"
#include "diagram/labels.h"
#include "diagram/tree_layout.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "theme/theme.h"
#include "workspace/selection.h"

#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

#include <algorithm>

namespace studio {

using namespace xsd::diagram;
using xsd::model::Component;

namespace {

constexpr qreal zoomStep = 1.25;

} // namespace

DiagramView::DiagramView(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), canvas_(new Canvas(this)) {
    canvas_->setAccessibleName(tr("Diagram"));
    setFocusProxy(canvas_);
    auto* bar = new QToolBar(this);
    fillToolBar(*bar);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(canvas_);

    connect(&selection, &Selection::selectionChanged, this, &DiagramView::refresh);
    connect(canvas_, &Canvas::toggled, this, &DiagramView::toggle);
    connect(canvas_, &Canvas::activated, this, &DiagramView::activate);
    connect(canvas_, &Canvas::menuRequested, this, &DiagramView::showMenu);
    connect(canvas_, &Canvas::chosen, this, [this](Index index) {
        if (const Component* component = canvas_->drawing().nodes[index].component) {
            selection_.select(component, this);
        }
    });
    connect(canvas_, &Canvas::groundChosen, this,
            [this](Index ground) { selection_.select(canvas_->drawing().grounds[ground].component, canvas_); });
}

void DiagramView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void DiagramView::fillToolBar(QToolBar& bar) {
    bar.setIconSize({16, 16});
    const auto add = [&](Icon icon, const QString& text, const char* keys, auto handler) {
        QAction* action = bar.addAction(theme::icon(icon), text, this, handler);
        action->setShortcuts(QKeySequence::listFromString(QLatin1String(keys)));
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
        canvas_->addAction(action);
        return action;
    };
    add(Icon::Expand, tr("Open One More Level"), "]", [this] { changeDepth(1); });
    add(Icon::Collapse, tr("Close One Level"), "[", [this] { changeDepth(-1); });
    bar.addSeparator();
    add(Icon::ZoomOut, tr("Zoom Out"), "-", [this] { canvas_->zoomBy(1 / zoomStep); });
    add(Icon::ZoomIn, tr("Zoom In"), "+; =", [this] { canvas_->zoomBy(zoomStep); });
    add(Icon::ZoomReset, tr("Actual Size"), "1", [this] { canvas_->zoomBy(1 / canvas_->zoom()); });
    add(Icon::Fit, tr("Fit"), "0", [this] { canvas_->fit(); });
}

void DiagramView::refresh() {
    if (!isVisible()) {
        return;
    }
    const bool reloaded = (schema_ ? &schema_->loaded().components : nullptr) != selection_.model();
    if (reloaded) {
        adoptSchema();
    }
    const Component* component = selection_.component();
    const bool keepsItsPlace = reloaded ? canvas_->current() != noIndex : selection_.origin() == this;
    if (component != nullptr && !keepsItsPlace) {
        follow(*component);
    } else if (root_ == nullptr && schema_) {
        if (const Component* likeliest = likeliestRoot(*selection_.model())) {
            startFrom(*likeliest);
        }
    }
    canvas_->setPlaceholder(schema_ ? tr("Declare an element or a type to see its diagram here.") : tr("Loading…"));
}

void DiagramView::adoptSchema() {
    const std::optional<xsd::Schema> previous = std::exchange(schema_, selection_.schema());
    root_ = schema_ && !rootKey_.empty() ? xsd::model::findByKey(*selection_.model(), rootKey_) : nullptr;
    canvas_->replaceDrawing(root_ != nullptr ? draw() : Drawing());
}

/// A global component gets a diagram of its own. A local one is marked where it is on show, or else in its owner.
void DiagramView::follow(const Component& component) {
    const Component& wanted = drawnAs(component);
    const Component& owner = xsd::model::globalOwner(wanted);
    if (&owner != root_ && (&owner == &wanted || canvas_->drawing().find(wanted) == noIndex)) {
        startFrom(owner);
    }
    if (canvas_->drawing().find(wanted) == noIndex) {
        openPathTo(wanted, *root_, expansion());
        canvas_->replaceDrawing(draw());
    }
    const Index index = canvas_->drawing().find(wanted);
    canvas_->setCurrent(index);
    if (index != noIndex) {
        canvas_->scrollTo(extent(canvas_->drawing().nodes[index]));
    }
}

void DiagramView::startFrom(const Component& root) {
    root_ = &root;
    rootKey_ = xsd::model::stableKey(root);
    canvas_->showDrawing(draw());
}

Drawing DiagramView::draw() {
    Drawing drawing = drawContent(*root_, expansion());
    layOutTree(drawing, canvas_->fonts());
    return drawing;
}

Expansion& DiagramView::expansion() {
    const auto found = expansions_.find(rootKey_);
    return found != expansions_.end() ? found->second : expansions_[rootKey_] = firstExpansion(*root_);
}

void DiagramView::toggle(Index index) {
    const Node& node = canvas_->drawing().nodes[index];
    if (node.expander == Expander::None) {
        return;
    }
    const NodeKey key = node.key;
    // A fold moves to the end of the list that it opens, so its parent is what stays in place.
    const bool unfolds = node.shape == Shape::Fold && node.expander == Expander::Closed;
    const NodeKey anchor = unfolds ? canvas_->drawing().nodes[node.parent].key : key;
    expansion().chosen[key] = node.expander == Expander::Closed;
    canvas_->replaceDrawing(draw(), anchor);

    const Drawing& drawing = canvas_->drawing();
    const Index toggled = drawing.find(key);
    if (const Index child = neighbour(drawing, toggled, Direction::Right); child != noIndex) {
        canvas_->scrollTo(drawing.nodes[toggled].box.united(extent(drawing.nodes[child])));
    }
}

void DiagramView::changeDepth(int levels) {
    if (root_ == nullptr) {
        return;
    }
    const std::size_t before = canvas_->drawing().nodes.size();
    const int depth = expansion().depth;
    expansion() = {.depth = std::max(1, depth + levels)};
    canvas_->replaceDrawing(draw());
    // Levels that show nothing would each take a press to close again.
    if (levels > 0 && canvas_->drawing().nodes.size() == before) {
        expansion().depth = depth;
    }
}

void DiagramView::activate(Index index) {
    if (const Component* component = canvas_->drawing().nodes[index].component) {
        selection_.reveal(component->place);
    } else {
        toggle(index);
    }
}

void DiagramView::showMenu(const QPoint& position) {
    // The schema can be reloaded while the menu is open, so each entry looks for the current node again.
    const auto current = [this]() -> const Component* {
        return canvas_->current() != noIndex ? canvas_->drawing().nodes[canvas_->current()].component : nullptr;
    };
    QMenu menu(this);
    const auto add = [&](const QString& text, bool enabled, auto handler) {
        QAction* action = menu.addAction(text, this, [current, handler] {
            if (current() != nullptr) {
                handler(*current());
            }
        });
        action->setEnabled(enabled);
    };
    const Component* component = current();
    const auto* type = component != nullptr ? typeOf(subjectOf(*component)) : nullptr;
    add(tr("Show in the &Text"), component != nullptr && component->place,
        [this](const Component& chosen) { selection_.reveal(chosen.place); });
    add(tr("&Start the Diagram Here"), component != nullptr && &subjectOf(*component) != root_,
        [this](const Component& chosen) { startFrom(subjectOf(chosen)); });
    add(tr("Go to Its T&ype"), type != nullptr && type->name != nullptr,
        [this](const Component& chosen) { selection_.select(typeOf(subjectOf(chosen)), canvas_); });
    menu.addSeparator();
    menu.addActions(canvas_->actions());
    menu.exec(position);
}

} // namespace studio
