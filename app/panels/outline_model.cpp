#include "panels/outline_model.h"

#include "core/wording.h"
#include "panels/row_delegate.h"
#include "present/components.h"
#include "present/labels.h"
#include "theme/theme.h"

#include <algorithm>

namespace studio {

using xsd::present::componentsOf;
using xsd::present::Outline;
using xsd::present::OutlineRow;

namespace {

QColor tagColor(const OutlineRow& row) {
    switch (row.tagKind) {
    case OutlineRow::TagKind::Extension:
        return theme::color(Color::Accent);
    case OutlineRow::TagKind::OtherDerivation:
        return theme::color(Color::MutedText);
    case OutlineRow::TagKind::Warning:
        break;
    }
    return theme::color(Color::Error);
}

QVariant abstractFont(const OutlineRow& row) {
    QFont font;
    font.setItalic(true);
    return row.abstract ? font : QVariant();
}

} // namespace

void OutlineModel::reset(const std::optional<xsd::Schema>& schema, xsd::present::OutlineKind kind,
                         const QString& filter) {
    beginResetModel();
    if (!schema) {
        outline_.reset();
    } else if (!schema_ || &componentsOf(*schema) != &componentsOf(*schema_) || kind != kind_) {
        outline_ = std::make_unique<Outline>(componentsOf(*schema), kind);
    }
    schema_ = schema;
    kind_ = kind;
    root_ = {};
    if (outline_) {
        outline_->setFilter(filter.toStdString());
        root_.entry = outline_->root();
    }
    endResetModel();
}

const xsd::model::Component* OutlineModel::component(const QModelIndex& index) const {
    return index.isValid() ? outline_->component(rowAt(index).entry) : nullptr;
}

xsd::Place OutlineModel::place(const QModelIndex& index) const {
    const Row& row = rowAt(index);
    return outline_->row(row.entry, row.parent->entry).place;
}

QModelIndex OutlineModel::indexOf(const xsd::model::Component& component) const {
    if (!outline_) {
        return {};
    }
    QModelIndex found;
    for (const Outline::Entry entry : outline_->pathTo(component)) {
        const std::vector<Row>& rows = childrenOf(rowAt(found));
        const auto row = std::find_if(rows.begin(), rows.end(), [entry](const Row& r) { return r.entry == entry; });
        if (row == rows.end()) {
            return {};
        }
        found = index(row->position, 0, found);
    }
    return found;
}

QModelIndex OutlineModel::firstMatch() const {
    QModelIndex first = index(0, 0);
    while (first.isValid() && !outline_->matches(rowAt(first).entry)) {
        first = index(0, 0, first);
    }
    return first;
}

QString OutlineModel::key(const QModelIndex& index) const {
    return QString::fromStdString(outline_->key(rowAt(index).entry));
}

bool OutlineModel::isOpenAtFirst(const QModelIndex& index) const {
    const Outline::Entry entry = rowAt(index).entry;
    return isFiltered() ? outline_->leadsToMatch(entry) : outline_->isOpenAtFirst(entry);
}

QModelIndex OutlineModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, &childrenOf(rowAt(parent))[static_cast<std::size_t>(row)]);
}

QModelIndex OutlineModel::parent(const QModelIndex& index) const {
    const Row* above = rowAt(index).parent;
    return above == nullptr || above == &root_ ? QModelIndex() : createIndex(above->position, 0, above);
}

int OutlineModel::rowCount(const QModelIndex& parent) const {
    return static_cast<int>(childrenOf(rowAt(parent)).size());
}

int OutlineModel::columnCount(const QModelIndex& /*parent*/) const {
    return 1;
}

bool OutlineModel::hasChildren(const QModelIndex& parent) const {
    return outline_ && outline_->hasChildren(rowAt(parent).entry);
}

QVariant OutlineModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rowAt(index);
    const auto shown = [&] { return outline_->row(row.entry, row.parent->entry); };
    switch (role) {
    case Qt::DisplayRole:
        return wording(shown().label);
    case Qt::DecorationRole:
        return theme::icon(shown().symbol);
    case Qt::FontRole:
        return abstractFont(shown());
    case Qt::ToolTipRole:
        return theme::plainToolTip(
            wording(component(index) ? xsd::present::summary(*component(index)) : shown().label));
    case RowDelegate::DetailRole:
        return wording(shown().detail);
    case RowDelegate::TagRole:
        return wording(shown().tag);
    case RowDelegate::TagColorRole:
        return tagColor(shown());
    default:
        return {};
    }
}

const OutlineModel::Row& OutlineModel::rowAt(const QModelIndex& index) const {
    return index.isValid() ? *static_cast<const Row*>(index.constInternalPointer()) : root_;
}

const std::vector<OutlineModel::Row>& OutlineModel::childrenOf(const Row& row) const {
    if (row.children.empty() && outline_) {
        for (const Outline::Entry entry : outline_->children(row.entry)) {
            row.children.push_back({entry, &row, static_cast<int>(row.children.size())});
        }
    }
    return row.children;
}

} // namespace studio
