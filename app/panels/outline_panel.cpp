#include "panels/outline_panel.h"

#include "core/selection.h"
#include "panels/outline_model.h"
#include "panels/panel_tree.h"
#include "theme/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QToolButton>
#include <QVBoxLayout>

namespace studio {

OutlinePanel::OutlinePanel(Selection& selection, Kind kind, QWidget* parent)
    : QWidget(parent),
      selection_(selection),
      kind_(kind),
      filter_(new QLineEdit(this)),
      tree_(new PanelTree(this)),
      model_(new OutlineModel(this)) {
    filter_->setPlaceholderText(tr("Filter by name"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    filter_->addAction(theme::icon(Icon::Search), QLineEdit::LeadingPosition);
    filter_->installEventFilter(this);
    tree_->setModel(model_);
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setExpandsOnDoubleClick(false);
    setFocusProxy(tree_);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(6, 6, 6, 6);
    top->addWidget(filter_);
    if (kind == Kind::Components) {
        top->addWidget(makeUnusedSwitch());
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(tree_);

    connect(filter_, &QLineEdit::textChanged, this, &OutlinePanel::applyFilter);
    connect(tree_, &QTreeView::expanded, this, [this](const QModelIndex& index) { rememberExpansion(index, true); });
    connect(tree_, &QTreeView::collapsed, this, [this](const QModelIndex& index) { rememberExpansion(index, false); });
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this, &OutlinePanel::selectCurrent);
    connect(tree_, &QTreeView::clicked, this, &OutlinePanel::selectCurrent);
    connect(tree_, &QTreeView::doubleClicked, this, &OutlinePanel::revealSource);
    connect(tree_, &PanelTree::entered, this, &OutlinePanel::revealSource);
    connect(&selection, &Selection::schemaChanged, this, &OutlinePanel::reload);
    connect(&selection, &Selection::selectionChanged, this, [this] {
        if (!stale_ && selection_.origin() != this) {
            showSelection(selection_.origin() != nullptr);
        }
    });
}

QWidget* OutlinePanel::makeUnusedSwitch() {
    auto* button = new QToolButton(this);
    button->setIcon(theme::icon(Icon::Unused));
    button->setText(tr("Only the global components that nothing refers to"));
    button->setToolTip(button->text());
    button->setCheckable(true);
    button->setAutoRaise(true);
    connect(button, &QToolButton::toggled, this, [this](bool unused) {
        kind_ = unused ? Kind::Unused : Kind::Components;
        applyFilter();
    });
    return button;
}

/// Down and Enter lead from the filter to its first match, and Escape clears it.
bool OutlinePanel::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Escape && !filter_->text().isEmpty()) {
        filter_->clear();
        return true;
    }
    if (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter) {
        return QWidget::eventFilter(watched, event);
    }
    if (const QModelIndex match = model_->firstMatch(); match.isValid()) {
        tree_->setCurrentIndex(match);
        selectCurrent(match);
    }
    tree_->setFocus();
    return true;
}

void OutlinePanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (stale_) {
        reload();
    }
    showSelection(true);
}

void OutlinePanel::reload() {
    stale_ = !isVisible();
    if (stale_) {
        model_->reset(std::nullopt, kind_, {});
        return;
    }
    const int position = tree_->scrollPosition();
    rebuild();
    tree_->restoreScrollPosition(position);
}

void OutlinePanel::applyFilter() {
    rebuild();
    showSelection(!model_->isFiltered());
}

void OutlinePanel::rebuild() {
    const QScopedValueRollback guard(updating_, true);
    model_->reset(selection_.schema(), kind_, filter_->text());
    tree_->setPlaceholder(placeholder());
    expandRemembered({});
}

void OutlinePanel::expandRemembered(const QModelIndex& parent) {
    const bool hasChoices = !model_->isFiltered() && !(opened_.isEmpty() && closed_.isEmpty());
    for (int row = 0, count = model_->rowCount(parent); row < count; ++row) {
        const QModelIndex index = model_->index(row, 0, parent);
        if (!model_->hasChildren(index)) {
            continue;
        }
        const QString key = hasChoices ? model_->key(index) : QString();
        const bool isOpen = model_->isOpenAtFirst(index) ? !closed_.contains(key) : opened_.contains(key);
        if (isOpen) {
            tree_->expand(index);
            expandRemembered(index);
        }
    }
}

void OutlinePanel::rememberExpansion(const QModelIndex& index, bool expanded) {
    if (updating_ || model_->isFiltered()) {
        return;
    }
    const QString key = model_->key(index);
    if (!expanded) {
        closed_.insert(key);
        opened_.remove(key);
        return;
    }
    opened_.insert(key);
    closed_.remove(key);
    const QScopedValueRollback guard(updating_, true);
    expandRemembered(index);
}

void OutlinePanel::showSelection(bool scroll) {
    const xsd::model::Component* component = selection_.component();
    const QModelIndex index = component != nullptr ? model_->indexOf(*component) : QModelIndex();
    if (scroll && index.isValid()) {
        // Rows that are opened on the way count as the user's choice, so that they stay open after an edit.
        for (QModelIndex above = index.parent(); above.isValid(); above = above.parent()) {
            tree_->expand(above);
        }
        tree_->scrollTo(index);
    }
    const QScopedValueRollback guard(updating_, true);
    tree_->setAutoScroll(false);
    tree_->setCurrentIndex(index);
    tree_->setAutoScroll(true);
}

void OutlinePanel::selectCurrent(const QModelIndex& index) {
    if (const xsd::model::Component* component = model_->component(index); component != nullptr && !updating_) {
        selection_.select(component, this);
    }
}

void OutlinePanel::revealSource(const QModelIndex& index) {
    if (const xsd::Place place = model_->place(index)) {
        selection_.reveal(place);
    } else {
        tree_->setExpanded(index, !tree_->isExpanded(index));
    }
}

QString OutlinePanel::placeholder() const {
    if (selection_.model() == nullptr) {
        return tr("Open a schema, or choose one for this document in the toolbar.");
    }
    if (model_->isFiltered()) {
        return tr("No name here contains '%1'.").arg(filter_->text());
    }
    switch (kind_) {
    case Kind::Types:
        return tr("This schema defines no named types. Add an xs:complexType or xs:simpleType with a name.");
    case Kind::Substitutions:
        return tr("This schema has no substitution groups. An element joins one with substitutionGroup.");
    case Kind::Unused:
        return tr("Every global component is referred to.");
    case Kind::Files:
    case Kind::Components:
        break;
    }
    return tr("This schema declares nothing yet. Start with an xs:element.");
}

} // namespace studio
