#include "panels/instance_model.h"

#include "core/wording.h"
#include "panels/row_delegate.h"
#include "present/labels.h"
#include "theme/theme.h"
#include "validate/psvi.h"

#include <algorithm>
#include <numeric>

namespace studio {

using xsd::validation::PsviItem;

void InstanceModel::reset(std::shared_ptr<const xsd::validation::Psvi> psvi, std::optional<xsd::Schema> schema) {
    beginResetModel();
    psvi_ = std::move(psvi);
    schema_ = std::move(schema);
    const auto count = static_cast<std::uint32_t>(psvi_ ? psvi_->items().size() : 0);
    const auto forEachChild = [&](auto visit) {
        for (std::uint32_t id = count; id-- > 1;) {
            if (const PsviItem& each = psvi_->items()[id]; !each.attribute) {
                visit(id, each.parent);
            }
        }
    };
    firstChild_.assign(count + 1, 0);
    forEachChild([this](std::uint32_t /*id*/, std::uint32_t parent) { ++firstChild_[parent]; });
    std::partial_sum(firstChild_.begin(), firstChild_.end(), firstChild_.begin());
    children_.resize(firstChild_.back());
    forEachChild([this](std::uint32_t id, std::uint32_t parent) { children_[--firstChild_[parent]] = id; });
    endResetModel();
}

const PsviItem& InstanceModel::item(const QModelIndex& index) const {
    return psvi_->items()[index.internalId()];
}

QModelIndex InstanceModel::indexOf(const PsviItem& wanted) const {
    if (wanted.attribute || wanted.parent == PsviItem::none) {
        return indexOfId(wanted.attribute ? wanted.parent : 0);
    }
    const auto first = children_.begin() + firstChild_[wanted.parent];
    const auto last = children_.begin() + firstChild_[wanted.parent + 1];
    const auto found = std::find_if(first, last, [&](std::uint32_t id) { return &psvi_->items()[id] == &wanted; });
    return found != last ? indexOfId(*found) : QModelIndex();
}

QString InstanceModel::path(const QModelIndex& index) const {
    return QString::fromStdString(psvi_->path(item(index)));
}

QModelIndex InstanceModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    const quintptr id = parent.isValid() ? children_[firstChild_[parent.internalId()] + static_cast<quintptr>(row)] : 0;
    return createIndex(row, column, id);
}

QModelIndex InstanceModel::parent(const QModelIndex& index) const {
    return index.isValid() && index.internalId() != 0 ? indexOfId(item(index).parent) : QModelIndex();
}

int InstanceModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return firstChild_.size() > 1 ? 1 : 0;
    }
    return static_cast<int>(firstChild_[parent.internalId() + 1] - firstChild_[parent.internalId()]);
}

int InstanceModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

QVariant InstanceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const PsviItem& element = item(index);
    switch (role) {
    case Qt::DisplayRole:
        return QString::fromStdString(psvi_->name(element).qualified);
    case Qt::DecorationRole:
        return element.validity == xsd::Validity::Invalid ? theme::icon(Icon::Error) : theme::icon(Symbol::Element);
    case Qt::ToolTipRole:
        return theme::plainToolTip(path(index));
    case RowDelegate::DetailRole:
        return element.type != nullptr ? wording(xsd::present::typeLabel(*element.type)) : tr("not checked");
    default:
        return {};
    }
}

QModelIndex InstanceModel::indexOfId(std::uint32_t id) const {
    if (id == 0) {
        return createIndex(0, 0, quintptr{0});
    }
    const std::uint32_t parent = psvi_->items()[id].parent;
    const auto first = children_.begin() + firstChild_[parent];
    const auto row = std::lower_bound(first, children_.begin() + firstChild_[parent + 1], id) - first;
    return createIndex(static_cast<int>(row), 0, quintptr{id});
}

} // namespace studio
