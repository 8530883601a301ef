#include "panels/result_list.h"

#include "core/paths.h"
#include "panels/panel_tree.h"
#include "panels/row_delegate.h"
#include "present/excerpt.h"
#include "theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStandardItemModel>

namespace studio {
namespace {

constexpr int resultIndexRole = RowDelegate::TagColorRole + 1;
constexpr std::size_t mostResultsListed = 10'000;

} // namespace

ResultList::Result ResultList::resultAt(const xsd::Source& source, xsd::Span span) {
    return {QString::fromStdString(xsd::present::excerptAround(source, span)), toSourcePlace(source, span)};
}

ResultList::ResultList(QWidget* parent)
    : QWidget(parent), title_(new QLabel(this)), tree_(new PanelTree(this)), model_(new QStandardItemModel(this)) {
    title_->setTextFormat(Qt::PlainText);
    title_->setMargin(4);
    title_->setWordWrap(true);
    title_->hide();
    tree_->setAccessibleName(tr("Results"));
    tree_->setModel(model_);
    tree_->setPlaceholder(
        tr("Usages (Shift+F12), searches in the schema's files (Ctrl+Shift+F) and XPath results appear here."));
    setFocusProxy(tree_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(title_);
    layout->addWidget(tree_);
    connect(tree_, &PanelTree::entered, this, &ResultList::jump);
    connect(tree_, &QTreeView::clicked, this, &ResultList::jump);
}

void ResultList::setResults(const QString& title, std::vector<Result> results) {
    results_ = std::move(results);
    title_->setText(results_.size() > mostResultsListed
                        ? tr("%1. The first %L2 are listed.").arg(title).arg(mostResultsListed)
                        : title);
    title_->show();
    tree_->setPlaceholder({});
    model_->clear();
    QList<QStandardItem*> top;
    for (std::size_t index = 0; index < std::min(results_.size(), mostResultsListed); ++index) {
        const Result& result = results_[index];
        auto* item = new QStandardItem(result.text.left(400));
        item->setData(QVariant::fromValue(index), resultIndexRole);
        if (result.severity) {
            item->setIcon(theme::icon(result.severity == xsd::Severity::Error ? Icon::Error : Icon::Warning));
        }
        if (result.place.path.isEmpty()) {
            top.append(item);
            continue;
        }
        if (index == 0 || results_[index - 1].place.path != result.place.path) {
            top.append(new QStandardItem(theme::icon(Symbol::File), fileName(result.place.path)));
        }
        item->setData(tr("line %1").arg(result.place.line), RowDelegate::DetailRole);
        top.last()->appendRow(item);
    }
    model_->invisibleRootItem()->appendRows(top);
    tree_->expandAll();
    const QModelIndex first = model_->index(0, 0);
    tree_->setCurrentIndex(model_->hasChildren(first) ? model_->index(0, 0, first) : first);
    tree_->scrollToTop();
}

QString ResultList::title() const {
    return title_->text();
}

void ResultList::jump(const QModelIndex& index) {
    const QVariant number = index.data(resultIndexRole);
    if (number.isValid() && !results_[number.value<std::size_t>()].place.path.isEmpty()) {
        emit jumpRequested(SourcePlace(results_[number.value<std::size_t>()].place));
    }
}

} // namespace studio
