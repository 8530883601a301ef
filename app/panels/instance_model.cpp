#include "panels/instance_model.h"

#include "core/wording.h"
#include "panels/row_delegate.h"
#include "theme/theme.h"

namespace studio {

void InstanceModel::reset(std::shared_ptr<const xsd::validation::Psvi> psvi, std::optional<xsd::Schema> schema) {
    beginResetModel();
    tree_.reset();
    psvi_ = std::move(psvi);
    schema_ = std::move(schema);
    if (psvi_) {
        tree_.emplace(*psvi_);
    }
    endResetModel();
}

xsd::Span InstanceModel::nameSpan(const QModelIndex& index) const {
    return tree_->nameSpan(entryAt(index));
}

xsd::Place InstanceModel::definitionPlace(const QModelIndex& index) const {
    return tree_->definitionPlace(entryAt(index));
}

QModelIndex InstanceModel::indexOf(const xsd::validation::PsviItem& item) const {
    return indexOfEntry(tree_->find(item));
}

QString InstanceModel::path(const QModelIndex& index) const {
    return QString::fromStdString(tree_->path(entryAt(index)));
}

QModelIndex InstanceModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    const Entry entry = parent.isValid() ? tree_->child(entryAt(parent), static_cast<std::size_t>(row))
                                         : xsd::present::InstanceTree::root;
    return createIndex(row, column, quintptr{entry});
}

QModelIndex InstanceModel::parent(const QModelIndex& index) const {
    return index.isValid() ? indexOfEntry(tree_->parent(entryAt(index))) : QModelIndex();
}

int InstanceModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return tree_ && !tree_->empty() ? 1 : 0;
    }
    return static_cast<int>(tree_->childCount(entryAt(parent)));
}

int InstanceModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant InstanceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Entry entry = entryAt(index);
    switch (role) {
    case Qt::DisplayRole:
        return QString::fromStdString(tree_->name(entry));
    case Qt::DecorationRole:
        return tree_->isInvalid(entry) ? theme::icon(Icon::Error) : theme::icon(Symbol::Element);
    case Qt::ToolTipRole:
        return theme::plainToolTip(path(index));
    case RowDelegate::DetailRole: {
        const std::optional<xsd::Message> type = tree_->typeName(entry);
        return type ? wording(*type) : tr("not checked");
    }
    default:
        return {};
    }
}

QModelIndex InstanceModel::indexOfEntry(std::optional<Entry> entry) const {
    if (!entry) {
        return {};
    }
    return createIndex(static_cast<int>(tree_->position(*entry)), 0, quintptr{*entry});
}

} // namespace studio
