#include "panels/instance_outline.h"

#include "core/selection.h"
#include "panels/instance_model.h"
#include "panels/panel_tree.h"

#include <QAction>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace studio {

InstanceOutline::InstanceOutline(Selection& selection, QWidget* parent)
    : QWidget(parent), selection_(selection), tree_(new PanelTree(this)), model_(new InstanceModel(this)) {
    tree_->setModel(model_);
    tree_->setAccessibleName(tr("Outline of the instance"));
    tree_->setPlaceholder(tr("Open an XML document that has a schema to see its elements and their types here."));
    tree_->setExpandsOnDoubleClick(false);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* declaration = new QAction(tr("Go to the &Declaration"), tree_);
    tree_->addAction(declaration);
    setFocusProxy(tree_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tree_);

    connect(declaration, &QAction::triggered, this, &InstanceOutline::goToDeclaration);
    connect(tree_, &PanelTree::entered, this, &InstanceOutline::goToDeclaration);
    connect(tree_, &QTreeView::doubleClicked, this, &InstanceOutline::goToDeclaration);
    connect(tree_, &QTreeView::expanded, this, [this](const QModelIndex& row) { opened_.insert(model_->path(row)); });
    connect(tree_, &QTreeView::collapsed, this, [this](const QModelIndex& row) { opened_.remove(model_->path(row)); });
    connect(&selection, &Selection::selectionChanged, this, &InstanceOutline::followSelection);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& row) {
        if (row.isValid() && !updating_) {
            emit placeChosen(QString::fromStdString(analysis_.source->path()), model_->nameSpan(row));
        }
    });
}

void InstanceOutline::showAnalysis(const Analysis* analysis) {
    if (analysis != nullptr && analysis->role == Role::Instance) {
        analysis_ = *analysis;
        reload();
    }
}

void InstanceOutline::clear() {
    analysis_ = {};
    reload();
}

void InstanceOutline::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    reload();
}

void InstanceOutline::reload() {
    const auto psvi = isVisible() ? analysis_.psvi : nullptr;
    if (psvi == model_->psvi()) {
        return;
    }
    const QScopedValueRollback guard(updating_, true);
    const int position = tree_->scrollPosition();
    model_->reset(psvi, analysis_.schema);
    if (const QModelIndex root = model_->index(0, 0); root.isValid()) {
        tree_->expand(root);
        expandRemembered(root);
    }
    tree_->restoreScrollPosition(position);
    followSelection();
}

void InstanceOutline::expandRemembered(const QModelIndex& parent) {
    // If only the root has been opened, no path of a child needs to be worked out.
    if (opened_.size() <= 1) {
        return;
    }
    for (int row = 0, count = model_->rowCount(parent); row < count; ++row) {
        const QModelIndex child = model_->index(row, 0, parent);
        if (model_->hasChildren(child) && opened_.contains(model_->path(child))) {
            tree_->expand(child);
            expandRemembered(child);
        }
    }
}

void InstanceOutline::followSelection() {
    const InstanceItem& at = selection_.instanceItem();
    if (at && at.psvi == model_->psvi()) {
        const QScopedValueRollback guard(updating_, true);
        tree_->setCurrentIndex(model_->indexOf(*at.item));
    }
}

void InstanceOutline::goToDeclaration() {
    if (tree_->currentIndex().isValid()) {
        selection_.reveal(model_->definitionPlace(tree_->currentIndex()));
    }
}

} // namespace studio
