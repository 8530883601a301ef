#pragma once

#include "xsd/schema.h"

#include <QAbstractItemModel>

#include <memory>
#include <optional>
#include <vector>

namespace xsd::validation {
class Psvi;
struct PsviItem;
} // namespace xsd::validation

namespace studio {

/// The elements of an instance with their types. An index's id is that of its item in the infoset.
class InstanceModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    /// `psvi` may be null, and points into `schema`.
    void reset(std::shared_ptr<const xsd::validation::Psvi> psvi, std::optional<xsd::Schema> schema);

    const std::shared_ptr<const xsd::validation::Psvi>& psvi() const { return psvi_; }
    const xsd::validation::PsviItem& item(const QModelIndex& index) const;
    /// That of its element, for an attribute.
    QModelIndex indexOf(const xsd::validation::PsviItem& item) const;
    QString path(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QModelIndex indexOfId(std::uint32_t id) const;

    std::shared_ptr<const xsd::validation::Psvi> psvi_;
    std::optional<xsd::Schema> schema_;
    /// The children of the item with some id are children_[firstChild_[id]] up to children_[firstChild_[id + 1]].
    std::vector<std::uint32_t> firstChild_;
    std::vector<std::uint32_t> children_;
};

} // namespace studio
