#pragma once

#include "panels/panel_tree.h"
#include "teach/walk.h"

#include <vector>

class QStandardItem;
class QStandardItemModel;

namespace studio {

/// The particles of a content model as a tree, with the matcher's counts beside them.
class ParticleList : public PanelTree {
public:
    explicit ParticleList(QWidget* parent = nullptr);

    /// It may be null.
    void setTree(const xsd::content::ParticleTree* tree);
    void showProgress(const xsd::teach::Walk& walk);
    static xsd::content::NodeId nodeAt(const QModelIndex& index);

private:
    QStandardItemModel* model_;
    /// By node.
    std::vector<QStandardItem*> items_;
};

} // namespace studio
