#pragma once

#include "teach/walk.h"

#include <QAbstractListModel>
#include <QListView>

namespace studio {

/// The children of a walk, each marked as read, refused or still to come.
class TapeModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    /// It may be null. Call this again when its children change.
    void setWalk(const xsd::teach::Walk* walk);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    const xsd::teach::Walk* walk_ = nullptr;
};

/// Shows them in one row.
class Tape : public QListView {
public:
    explicit Tape(QWidget* parent = nullptr);

    void setWalk(const xsd::teach::Walk* walk) { model_->setWalk(walk); }
    /// Marks the child that was read last.
    void showPosition(std::size_t position);

private:
    TapeModel* model_;
};

} // namespace studio
