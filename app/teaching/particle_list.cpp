#include "teaching/particle_list.h"

#include "core/wording.h"
#include "panels/row_delegate.h"
#include "theme/theme.h"

#include <QStandardItemModel>

namespace studio {

namespace {

using xsd::teach::ParticleId;

constexpr int particleRole = RowDelegate::TagColorRole + 1;
constexpr ParticleId mostParticlesListed = 5000;

} // namespace

ParticleList::ParticleList(QWidget* parent) : PanelTree(parent), model_(new QStandardItemModel(this)) {
    setModel(model_);
    setItemDelegate(new RowDelegate(this));
    setHeaderHidden(true);
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setAccessibleName(QObject::tr("Particles"));
}

void ParticleList::showParticlesOf(const xsd::teach::PreparedModel* prepared) {
    model_->clear();
    items_.clear();
    if (prepared == nullptr) {
        setPlaceholder({});
        return;
    }
    if (prepared->particleCount() > mostParticlesListed) {
        setPlaceholder(QObject::tr("Too many particles to list."));
        return;
    }
    setPlaceholder(QObject::tr("No particles."));
    for (ParticleId id = 0; id < prepared->particleCount(); ++id) {
        const xsd::teach::ParticleRow row = prepared->row(id);
        auto* item = new QStandardItem(theme::icon(row.symbol), QString::fromStdString(row.label));
        item->setData(id, particleRole);
        if (!row.counterName.empty()) {
            item->setData(QString::fromStdString(row.counterName), RowDelegate::TagRole);
            item->setData(theme::color(Color::Accent), RowDelegate::TagColorRole);
        }
        QStandardItem* parent = row.parent ? items_[*row.parent] : model_->invisibleRootItem();
        parent->appendRow(item);
        items_.push_back(item);
    }
    expandAll();
}

void ParticleList::showProgress(const xsd::teach::Walk& walk) {
    for (ParticleId id = 0; id < items_.size(); ++id) {
        if (walk.isCounted(id)) {
            items_[id]->setData(wording(walk.countOf(id)), RowDelegate::DetailRole);
        }
    }
    selectionModel()->clear();
    for (const ParticleId id : walk.rivals()) {
        if (id < items_.size()) {
            selectionModel()->select(items_[id]->index(), QItemSelectionModel::Select);
            scrollTo(items_[id]->index());
        }
    }
}

ParticleId ParticleList::particleAt(const QModelIndex& index) {
    return index.data(particleRole).toUInt();
}

} // namespace studio
