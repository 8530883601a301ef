#include "panels/panel_tree.h"

#include "panels/row_delegate.h"
#include "theme/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace studio {

PanelTree::PanelTree(QWidget* parent) : QTreeView(parent) {
    setFrameShape(QFrame::NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setIconSize({16, 16});
    setEditTriggers(NoEditTriggers);
    setAllColumnsShowFocus(true);
    setItemDelegate(new RowDelegate(this));
}

void PanelTree::setPlaceholder(const QString& text) {
    placeholder_ = text;
    setAccessibleDescription(text);
    viewport()->update();
}

int PanelTree::scrollPosition() const {
    return verticalScrollBar()->value();
}

void PanelTree::restoreScrollPosition(int position) {
    doItemsLayout();
    verticalScrollBar()->setValue(position);
}

void PanelTree::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit entered(currentIndex());
        return;
    }
    QTreeView::keyPressEvent(event);
}

void PanelTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (model() != nullptr && model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(theme::color(Color::MutedText));
        painter.drawText(viewport()->rect().adjusted(16, 8, -16, -8), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    }
}

} // namespace studio
