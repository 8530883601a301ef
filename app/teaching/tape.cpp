#include "teaching/tape.h"

#include "theme/theme.h"

namespace studio {

void TapeModel::setWalk(const xsd::teach::Walk* walk) {
    beginResetModel();
    walk_ = walk;
    endResetModel();
}

int TapeModel::rowCount(const QModelIndex& parent) const {
    return walk_ != nullptr && !parent.isValid() ? static_cast<int>(walk_->children().size()) : 0;
}

QVariant TapeModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const bool isRead = row < walk_->position();
    switch (role) {
    case Qt::DisplayRole:
        return QString::fromStdString(walk_->children()[row].local);
    case Qt::DecorationRole:
        if (!isRead) {
            return theme::icon(Icon::Unbound);
        }
        return theme::icon(walk_->refuses(row) ? Icon::Error : Icon::Valid);
    case Qt::ForegroundRole:
        return theme::color(isRead ? Color::Text : Color::MutedText);
    default:
        return {};
    }
}

Tape::Tape(QWidget* parent) : QListView(parent), model_(new TapeModel(this)) {
    setModel(model_);
    setAccessibleName(QObject::tr("Children"));
    setFlow(QListView::LeftToRight);
    setLayoutMode(QListView::Batched);
    setSpacing(2);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(fontMetrics().height() + 12);
}

void Tape::showPosition(std::size_t position) {
    const int row = static_cast<int>(position) - 1;
    setCurrentIndex(model_->index(row));
    scrollTo(model_->index(std::max(row, 0)), QAbstractItemView::PositionAtCenter);
    viewport()->update();
}

} // namespace studio
