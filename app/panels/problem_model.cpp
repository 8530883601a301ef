#include "panels/problem_model.h"

#include "theme/theme.h"
#include "workspace/paths.h"

namespace studio {

namespace {

/// The id of a problem's own row. That of a related place is one more than the row of its problem.
constexpr quintptr topLevel = 0;

} // namespace

ProblemModel::ProblemModel(QObject* parent) : QAbstractItemModel(parent) {}

void ProblemModel::setProblems(SharedProblems problems) {
    beginResetModel();
    problems_ = std::move(problems);
    endResetModel();
}

const SourcePlace& ProblemModel::place(const QModelIndex& index) const {
    const RelatedPlace* related = relatedAt(index);
    return related != nullptr ? related->place : problemAt(index).place;
}

QString ProblemModel::line(const QModelIndex& index) const {
    const RelatedPlace* related = relatedAt(index);
    return related != nullptr ? tr("%1: note: %2").arg(related->place.text(), related->text) : problemAt(index).line();
}

QModelIndex ProblemModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, parent.isValid() ? static_cast<quintptr>(parent.row()) + 1 : topLevel);
}

QModelIndex ProblemModel::parent(const QModelIndex& index) const {
    if (!index.isValid() || index.internalId() == topLevel) {
        return {};
    }
    return createIndex(static_cast<int>(index.internalId() - 1), 0, topLevel);
}

int ProblemModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid()) {
        return problems_ ? static_cast<int>(problems_->size()) : 0;
    }
    const bool isProblem = parent.internalId() == topLevel && parent.column() == 0;
    return isProblem ? static_cast<int>(problemAt(parent).related.size()) : 0;
}

int ProblemModel::columnCount(const QModelIndex& /*parent*/) const {
    return ColumnCount;
}

QVariant ProblemModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const bool isRelated = relatedAt(index) != nullptr;
    switch (role) {
    case Qt::DisplayRole:
        return text(index);
    case Qt::ToolTipRole:
        return theme::plainToolTip(index.column() == PlaceColumn ? place(index).path : text(index));
    case Qt::DecorationRole:
        if (index.column() != TextColumn) {
            return {};
        }
        return theme::icon(isRelated ? Icon::Info : problemAt(index).isError() ? Icon::Error : Icon::Warning);
    case Qt::ForegroundRole:
        return isRelated || index.column() != TextColumn ? theme::color(Color::MutedText) : QVariant();
    default:
        return {};
    }
}

QVariant ProblemModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return section == TextColumn ? tr("Message") : section == PlaceColumn ? tr("Place") : tr("Rule");
}

const Problem& ProblemModel::problemAt(const QModelIndex& index) const {
    return (*problems_)[index.internalId() == topLevel ? static_cast<quintptr>(index.row()) : index.internalId() - 1];
}

const RelatedPlace* ProblemModel::relatedAt(const QModelIndex& index) const {
    return index.internalId() == topLevel ? nullptr : &problemAt(index).related[static_cast<std::size_t>(index.row())];
}

QString ProblemModel::text(const QModelIndex& index) const {
    const RelatedPlace* related = relatedAt(index);
    switch (index.column()) {
    case TextColumn:
        return related != nullptr ? related->text : problemAt(index).text;
    case PlaceColumn:
        return fileName(place(index).text());
    default:
        return related != nullptr ? QString() : problemAt(index).code;
    }
}

} // namespace studio
