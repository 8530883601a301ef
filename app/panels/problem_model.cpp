#include "panels/problem_model.h"

#include "core/paths.h"
#include "core/wording.h"
#include "theme/theme.h"

namespace studio {

namespace {

/// The id of a problem's own row. That of a related place is one more than the row of its problem.
constexpr quintptr topLevel = 0;

std::size_t firstFixRow(const Problem& problem) {
    return problem.related.size() + (problem.replay ? 1 : 0);
}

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
    return isProblem ? static_cast<int>(firstFixRow(problemAt(parent)) + problemAt(parent).fixes.size()) : 0;
}

int ProblemModel::columnCount(const QModelIndex& /*parent*/) const {
    return ColumnCount;
}

QVariant ProblemModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const bool isRelated = relatedAt(index) != nullptr;
    if (offersReplay(index) || fixAt(index) != nullptr) {
        return offerData(index, role);
    }
    switch (role) {
    case Qt::DisplayRole:
        return text(index);
    case Qt::ToolTipRole:
        return theme::plainToolTip(index.column() == PlaceColumn ? place(index).path : text(index));
    case Qt::DecorationRole:
        if (index.column() != TextColumn) {
            return {};
        }
        if (isRelated) {
            return theme::icon(Icon::Info);
        }
        return theme::icon(problemAt(index).isError() ? Icon::Error : Icon::Warning);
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
    if (section == TextColumn) {
        return tr("Message");
    }
    return section == PlaceColumn ? tr("Place") : tr("Rule");
}

const Problem& ProblemModel::problemAt(const QModelIndex& index) const {
    return (*problems_)[index.internalId() == topLevel ? static_cast<quintptr>(index.row()) : index.internalId() - 1];
}

const RelatedPlace* ProblemModel::relatedAt(const QModelIndex& index) const {
    const auto row = static_cast<std::size_t>(index.row());
    return index.internalId() != topLevel && row < problemAt(index).related.size() ? &problemAt(index).related[row]
                                                                                   : nullptr;
}

const xsd::Fix* ProblemModel::fixAt(const QModelIndex& index) const {
    const auto row = static_cast<std::size_t>(index.row());
    const Problem& problem = problemAt(index);
    return index.internalId() != topLevel && row >= firstFixRow(problem) ? &problem.fixes[row - firstFixRow(problem)]
                                                                         : nullptr;
}

bool ProblemModel::offersReplay(const QModelIndex& index) const {
    return index.internalId() != topLevel && relatedAt(index) == nullptr && fixAt(index) == nullptr;
}

QVariant ProblemModel::offerData(const QModelIndex& index, int role) const {
    const xsd::Fix* fix = fixAt(index);
    if (index.column() != TextColumn) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return fix != nullptr ? wording(fix->title) : tr("Replay the example in the debugger");
    case Qt::DecorationRole:
        return theme::icon(fix != nullptr ? Icon::Fix : Icon::Play);
    case Qt::ForegroundRole:
        return theme::color(Color::Accent);
    default:
        return {};
    }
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
