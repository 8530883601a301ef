#include "panels/row_delegate.h"

#include "theme/theme.h"

#include <QApplication>
#include <QPainter>

#include <algorithm>

namespace studio {

namespace {

constexpr int textGap = 6;
constexpr int tagPadding = 4;
/// A detail that is cut shorter than this says nothing.
constexpr int narrowestDetail = 40;

/// Draws as much of the text as fits, and returns the width that it took.
int drawElided(QPainter& painter, const QRect& area, const QString& text, Qt::TextElideMode mode) {
    const QString shown = painter.fontMetrics().elidedText(text, mode, area.width());
    painter.drawText(area, Qt::AlignVCenter | Qt::TextSingleLine, shown);
    return painter.fontMetrics().horizontalAdvance(shown);
}

void drawTag(QPainter& painter, const QRect& area, const QString& tag, const QColor& color) {
    QColor ground = color;
    ground.setAlpha(36);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(area.adjusted(0, 4, 0, -4), 3, 3);
    painter.setPen(color);
    painter.drawText(area, Qt::AlignCenter, tag);
}

} // namespace

void RowDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    const QStyle* style = QApplication::style();
    QRect area = style->subElementRect(QStyle::SE_ItemViewItemText, &item, item.widget).adjusted(2, 0, -4, 0);
    const QString label = std::exchange(item.text, {});
    style->drawControl(QStyle::CE_ItemViewItem, &item, painter, item.widget);

    QFont tagFont = option.font;
    tagFont.setPointSizeF(tagFont.pointSizeF() * 0.82);
    const QString tag = index.data(TagRole).toString();
    const int tagWidth = tag.isEmpty() ? 0 : QFontMetrics(tagFont).horizontalAdvance(tag) + 2 * tagPadding;

    painter->save();
    painter->setFont(item.font);
    painter->setPen(item.palette.color(QPalette::Text));
    const QRect labelArea = area.adjusted(0, 0, tag.isEmpty() ? 0 : -tagWidth - textGap, 0);
    area.setLeft(area.left() + drawElided(*painter, labelArea, label, item.textElideMode) + textGap);
    if (!tag.isEmpty()) {
        painter->setFont(tagFont);
        drawTag(*painter, {area.left(), area.top(), tagWidth, area.height()}, tag,
                index.data(TagColorRole).value<QColor>());
        area.setLeft(area.left() + tagWidth + textGap);
    }
    const QString detail = index.data(DetailRole).toString();
    if (area.width() >= std::min(narrowestDetail, option.fontMetrics.horizontalAdvance(detail))) {
        painter->setFont(option.font);
        painter->setPen(theme::color(Color::MutedText));
        drawElided(*painter, area, detail, Qt::ElideRight);
    }
    painter->restore();
}

QSize RowDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    return {QStyledItemDelegate::sizeHint(option, index).width() + textGap, option.fontMetrics.height() + 7};
}

} // namespace studio
