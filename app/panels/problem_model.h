#pragma once

#include "core/problem.h"

#include <QAbstractItemModel>

namespace studio {

/// Problems as rows, each with its related places, its replay and its fixes below it.
class ProblemModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { TextColumn, PlaceColumn, RuleColumn, ColumnCount };

    explicit ProblemModel(QObject* parent = nullptr);

    void setProblems(SharedProblems problems);
    const SourcePlace& place(const QModelIndex& index) const;
    const Problem& problemAt(const QModelIndex& index) const;
    /// Null unless the row offers one.
    const xsd::Fix* fixAt(const QModelIndex& index) const;
    bool offersReplay(const QModelIndex& index) const;
    /// As xsdtool would print it.
    QString line(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Null for the other kinds of row.
    const RelatedPlace* relatedAt(const QModelIndex& index) const;
    QVariant offerData(const QModelIndex& index, int role) const;
    QString text(const QModelIndex& index) const;

    SharedProblems problems_;
};

} // namespace studio
