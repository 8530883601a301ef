#pragma once

#include "present/outline.h"
#include "xsd/schema.h"

#include <QAbstractItemModel>

#include <memory>
#include <optional>
#include <vector>

namespace studio {

/// An outline as an item model. Rows come into being when a view first asks for them.
class OutlineModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    void reset(const std::optional<xsd::Schema>& schema, xsd::present::OutlineKind kind, const QString& filter);

    /// Null for a heading.
    const xsd::model::Component* component(const QModelIndex& index) const;
    /// Where the row's component or file is defined; empty for the other headings.
    xsd::Place place(const QModelIndex& index) const;
    /// The row that best stands for the component; invalid if none does.
    QModelIndex indexOf(const xsd::model::Component& component) const;
    /// The first row that the filter matches; invalid if there is none.
    QModelIndex firstMatch() const;
    /// The same for the same row after an edit.
    QString key(const QModelIndex& index) const;
    bool isFiltered() const { return outline_ && outline_->isFiltered(); }
    bool isOpenAtFirst(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    bool hasChildren(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Row {
        xsd::present::Outline::Entry entry = 0;
        const Row* parent = nullptr;
        int position = 0;
        /// Filled once, so that the rows never move.
        mutable std::vector<Row> children;
    };

    const Row& rowAt(const QModelIndex& index) const;
    const std::vector<Row>& childrenOf(const Row& row) const;

    xsd::present::OutlineKind kind_ = xsd::present::OutlineKind::Components;
    std::optional<xsd::Schema> schema_;
    std::unique_ptr<xsd::present::Outline> outline_;
    Row root_;
};

} // namespace studio
