#include "shell/tab_order.h"

#include <QWidget>

#include <algorithm>

namespace studio {

QList<QWidget*> tabStopsOf(QWidget& window) {
    QList<QWidget*> stops;
    for (QWidget* each = window.nextInFocusChain(); each != &window; each = each->nextInFocusChain()) {
        const bool takesFocus = each->focusProxy() == nullptr && (each->focusPolicy() & Qt::TabFocus) != 0;
        if (takesFocus && each->isVisible() && each->isEnabled()) {
            stops.append(each);
        }
    }
    return stops;
}

void groupTabStops(QWidget& window, const QList<QWidget*>& parts) {
    const auto rankOf = [&parts](const QWidget* stop) {
        const auto part = std::ranges::find_if(parts, [stop](const QWidget* each) { return each->isAncestorOf(stop); });
        return part != parts.end() ? part - parts.begin() : -1;
    };
    QList<QWidget*> stops = tabStopsOf(window);
    std::stable_sort(stops.begin(), stops.end(),
                     [&](const QWidget* left, const QWidget* right) { return rankOf(left) < rankOf(right); });
    for (qsizetype index = 1; index < stops.size(); ++index) {
        QWidget::setTabOrder(stops[index - 1], stops[index]);
    }
}

} // namespace studio
