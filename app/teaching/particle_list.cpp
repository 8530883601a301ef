#include "teaching/particle_list.h"

#include "content/notation.h"
#include "core/wording.h"
#include "panels/row_delegate.h"
#include "theme/theme.h"

#include <QStandardItemModel>

namespace studio {

namespace {

using xsd::content::NodeId;

constexpr int nodeRole = RowDelegate::TagColorRole + 1;
constexpr NodeId mostParticlesListed = 5000;

QString particleLabel(const xsd::content::ParticleNode& node) {
    using Kind = xsd::content::ParticleNode::Kind;
    const xsd::model::Particle& particle = *node.particle;
    const QString name = node.isLeaf()                 ? QString::fromStdString(xsd::diagram::leafName(node))
                         : node.kind == Kind::Sequence ? QStringLiteral("sequence")
                         : node.kind == Kind::Choice   ? QStringLiteral("choice")
                                                       : QStringLiteral("all");
    return name + QString::fromStdString(xsd::content::quantifierOf(particle.minOccurs, particle.maxOccurs));
}

} // namespace

ParticleList::ParticleList(QWidget* parent) : PanelTree(parent), model_(new QStandardItemModel(this)) {
    setModel(model_);
    setItemDelegate(new RowDelegate(this));
    setHeaderHidden(true);
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setAccessibleName(QObject::tr("Particles"));
}

void ParticleList::setTree(const xsd::content::ParticleTree* tree) {
    model_->clear();
    items_.clear();
    const bool isListed = tree != nullptr && tree->size() <= mostParticlesListed;
    setPlaceholder(isListed          ? QObject::tr("No particles.")
                   : tree != nullptr ? QObject::tr("Too many particles to list.")
                                     : QString());
    for (NodeId id = 0; isListed && id < tree->size(); ++id) {
        const xsd::content::ParticleNode& node = (*tree)[id];
        auto* item = new QStandardItem(theme::icon(theme::symbolOf(*node.particle)), particleLabel(node));
        item->setData(id, nodeRole);
        if (!node.isLeaf() && node.counter != xsd::content::ParticleNode::noCounter) {
            item->setData(QString::fromStdString(xsd::diagram::counterName(*tree, id)), RowDelegate::TagRole);
            item->setData(theme::color(Color::Accent), RowDelegate::TagColorRole);
        }
        (node.parent != xsd::content::noNode ? items_[node.parent] : model_->invisibleRootItem())->appendRow(item);
        items_.push_back(item);
    }
    expandAll();
}

void ParticleList::showProgress(const xsd::teach::Walk& walk) {
    for (NodeId id = 0; id < items_.size(); ++id) {
        if (walk.model().tree()[id].counter != xsd::content::ParticleNode::noCounter) {
            items_[id]->setData(wording(walk.countOf(id)), RowDelegate::DetailRole);
        }
    }
    selectionModel()->clear();
    for (const NodeId id : walk.rivals()) {
        if (id < items_.size()) {
            selectionModel()->select(items_[id]->index(), QItemSelectionModel::Select);
            scrollTo(items_[id]->index());
        }
    }
}

NodeId ParticleList::nodeAt(const QModelIndex& index) {
    return index.data(nodeRole).toUInt();
}

} // namespace studio
