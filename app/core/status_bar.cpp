#include "core/status_bar.h"

#include <QLabel>
#include <QToolButton>

namespace studio {

StatusBar::StatusBar(QWidget* parent) : QStatusBar(parent) {
    setSizeGripEnabled(false);
}

void StatusBar::add(QWidget* part, int rank, int stretch) {
    const auto position = ranks_.insert(rank);
    insertPermanentWidget(static_cast<int>(std::distance(ranks_.begin(), position)), part, stretch);
}

QLabel* StatusBar::addLabel(const char* name, int rank, int stretch) {
    auto* label = new QLabel(this);
    label->setObjectName(QLatin1String(name));
    label->setTextFormat(Qt::PlainText);
    label->setContentsMargins(8, 0, 8, 0);
    add(label, rank, stretch);
    return label;
}

QToolButton* StatusBar::addButton(const char* name, int rank) {
    auto* button = new QToolButton(this);
    button->setObjectName(QLatin1String(name));
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::NoFocus);
    add(button, rank);
    return button;
}

} // namespace studio
