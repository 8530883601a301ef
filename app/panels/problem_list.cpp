#include "panels/problem_list.h"

#include "panels/panel_tree.h"
#include "panels/problem_model.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QVBoxLayout>

namespace studio {

namespace {

/// So few problems have room for their related places too.
constexpr int fewProblems = 3;
/// Columns are sized by this many rows, so that a long list costs no more than a short one.
constexpr int rowsMeasured = 30;

} // namespace

ProblemList::ProblemList(QWidget* parent)
    : QWidget(parent), tree_(new PanelTree(this)), model_(new ProblemModel(this)) {
    tree_->setModel(model_);
    tree_->setAccessibleName(tr("Problems"));
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QHeaderView* header = tree_->header();
    header->setStretchLastSection(false);
    header->setResizeContentsPrecision(rowsMeasured);
    header->setSectionResizeMode(ProblemModel::TextColumn, QHeaderView::Stretch);
    setFocusProxy(tree_);

    auto* copy = new QAction(tr("&Copy"), tree_);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    tree_->addAction(copy);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tree_);

    connect(copy, &QAction::triggered, this, &ProblemList::copySelected);
    connect(tree_, &PanelTree::entered, this, &ProblemList::jump);
    connect(tree_, &QTreeView::clicked, this, [this](const QModelIndex& index) {
        // With Shift or Ctrl the user is choosing rows to copy.
        if (QApplication::keyboardModifiers() == Qt::NoModifier) {
            jump(index);
        }
    });
}

void ProblemList::setProblems(SharedProblems problems) {
    const int position = tree_->scrollPosition();
    model_->setProblems(std::move(problems));
    if (model_->rowCount() <= fewProblems) {
        tree_->expandAll();
    }
    tree_->restoreScrollPosition(position);
    tree_->resizeColumnToContents(ProblemModel::PlaceColumn);
    tree_->resizeColumnToContents(ProblemModel::RuleColumn);
}

void ProblemList::setPlaceholder(const QString& text) {
    tree_->setPlaceholder(text);
}

void ProblemList::setCurrentProblem(int row) {
    tree_->setCurrentIndex(model_->index(row, 0));
}

void ProblemList::jump(const QModelIndex& index) {
    // Copies, since opening a file may replace the problems.
    if (const xsd::Fix* fix = model_->fixAt(index)) {
        emit fixRequested(xsd::Fix(*fix));
    } else if (model_->offersReplay(index)) {
        emit replayRequested(Problem(model_->problemAt(index)));
    } else {
        emit jumpRequested(SourcePlace(model_->place(index)));
    }
}

void ProblemList::copySelected() const {
    QStringList lines;
    for (const QModelIndex& index : tree_->selectionModel()->selectedRows()) {
        lines.append(model_->line(index));
    }
    QApplication::clipboard()->setText(lines.join(QLatin1Char('\n')));
}

} // namespace studio
