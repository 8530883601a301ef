#pragma once

#include <QStyledItemDelegate>

namespace studio {

/// Paints a row as its icon, its label, a small tag, and then a quieter detail as far as there is room.
class RowDelegate : public QStyledItemDelegate {
public:
    enum Role { DetailRole = Qt::UserRole, TagRole, TagColorRole };

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace studio
