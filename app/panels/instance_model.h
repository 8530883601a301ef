#pragma once

#include "present/instance_tree.h"
#include "xsd/schema.h"

#include <QAbstractItemModel>

#include <memory>
#include <optional>

namespace studio {

/// The elements of an instance with their types. An index's id is its entry in the tree.
class InstanceModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    /// `psvi` may be null, and points into `schema`.
    void reset(std::shared_ptr<const xsd::validation::Psvi> psvi, std::optional<xsd::Schema> schema);

    const std::shared_ptr<const xsd::validation::Psvi>& psvi() const { return psvi_; }
    xsd::Span nameSpan(const QModelIndex& index) const;
    /// Of the element's declaration or type; empty if it has neither.
    xsd::Place definitionPlace(const QModelIndex& index) const;
    /// That of its element, for an attribute.
    QModelIndex indexOf(const xsd::validation::PsviItem& item) const;
    QString path(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    using Entry = xsd::present::InstanceTree::Entry;

    static Entry entryAt(const QModelIndex& index) { return static_cast<Entry>(index.internalId()); }
    QModelIndex indexOfEntry(std::optional<Entry> entry) const;

    std::shared_ptr<const xsd::validation::Psvi> psvi_;
    std::optional<xsd::Schema> schema_;
    /// Present whenever `psvi_` is.
    std::optional<xsd::present::InstanceTree> tree_;
};

} // namespace studio
