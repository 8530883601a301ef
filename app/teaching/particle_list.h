#pragma once

#include "panels/panel_tree.h"
#include "teach/prepared_model.h"
#include "teach/walk.h"

#include <vector>

class QStandardItem;
class QStandardItemModel;

namespace studio {

/// The particles of a content model as a tree, with the matcher's counts beside them.
class ParticleList : public PanelTree {
public:
    explicit ParticleList(QWidget* parent = nullptr);

    /// Null empties the list.
    void showParticlesOf(const xsd::teach::PreparedModel* prepared);
    void showProgress(const xsd::teach::Walk& walk);
    static xsd::teach::ParticleId particleAt(const QModelIndex& index);

private:
    QStandardItemModel* model_;
    /// By the id of the particle.
    std::vector<QStandardItem*> items_;
};

} // namespace studio
