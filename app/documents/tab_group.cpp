#include "documents/tab_group.h"

#include "core/commands.h"
#include "theme/theme.h"

#include <QButtonGroup>
#include <QDir>
#include <QHBoxLayout>
#include <QMouseEvent>
#include <QTabBar>
#include <QToolButton>

namespace studio {

TabGroup::TabGroup(const DocumentViews& views, QWidget* parent)
    : QTabWidget(parent), views_(views), switch_(new QWidget(this)), buttons_(new QButtonGroup(this)) {
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    setElideMode(Qt::ElideNone);
    tabBar()->setFocusPolicy(Qt::NoFocus);
    tabBar()->installEventFilter(this);
    tabBar()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tabBar(), &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        if (const int index = tabBar()->tabAt(position); index >= 0) {
            setCurrentIndex(index);
            emit menuRequested(tabBar()->mapToGlobal(position));
        }
    });

    auto* layout = new QHBoxLayout(switch_);
    layout->setContentsMargins(0, 0, 4, 1);
    layout->setSpacing(1);
    setCornerWidget(switch_);
    addViewButton(views.text());
    connect(&views, &DocumentViews::added, this, &TabGroup::addViewButton);
}

DocumentPage* TabGroup::page(int index) const {
    return qobject_cast<DocumentPage*>(widget(index));
}

bool TabGroup::holds(Role role) const {
    for (int index = 0; index < count(); ++index) {
        if (page(index)->document().role() == role) {
            return true;
        }
    }
    return false;
}

/// With its folder if another tab has the same name.
QString TabGroup::titleOf(const Document& document) const {
    for (int index = 0; index < count() && document.isOnDisk(); ++index) {
        if (const Document& other = page(index)->document(); &other != &document && other.name() == document.name()) {
            return QFileInfo(document.path()).dir().dirName() + QDir::separator() + document.name();
        }
    }
    return document.name();
}

void TabGroup::refresh() {
    for (int index = 0; index < count(); ++index) {
        const Document& document = page(index)->document();
        const QString name = withoutMnemonics(titleOf(document));
        setTabText(index, document.isModified() ? name + QStringLiteral(" •") : name);
        setTabIcon(index, theme::icon(document.role() == Role::Schema ? Icon::Schema : Icon::Instance));
        setTabToolTip(index, document.isOnDisk() ? theme::plainToolTip(QDir::toNativeSeparators(document.path()))
                                                 : tr("Not on disk yet. Save asks for a place."));
    }
    refreshViewSwitch();
}

void TabGroup::refreshViewSwitch() {
    const DocumentPage* current = currentPage();
    int offered = 0;
    int number = 0;
    for (const DocumentView& view : views_.all()) {
        const bool applies = current != nullptr && view.appliesTo(current->document().role());
        QAbstractButton* button = buttons_->button(number++);
        button->setVisible(applies);
        if (applies && &view == &current->view()) {
            button->setChecked(true);
        }
        offered += applies ? 1 : 0;
    }
    switch_->setVisible(offered > 1);
}

bool TabGroup::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseButtonRelease) {
        return QTabWidget::eventFilter(watched, event);
    }
    const auto* mouse = static_cast<QMouseEvent*>(event);
    const QPoint position = mouse->position().toPoint();
    const int index = tabBar()->tabAt(position);
    const int slack = tabBar()->height();
    if (event->type() == QEvent::MouseButtonPress) {
        draggingTab_ = mouse->button() == Qt::LeftButton && index >= 0;
    } else if (mouse->button() == Qt::MiddleButton && index >= 0) {
        emit tabCloseRequested(index);
        return true;
    } else if (draggingTab_ && !tabBar()->rect().adjusted(0, -slack, 0, slack).contains(position)) {
        emit tabDropped(mouse->globalPosition().toPoint());
    }
    return false;
}

void TabGroup::addViewButton(const DocumentView& view) {
    auto* button = new QToolButton(switch_);
    button->setText(view.title);
    button->setIcon(theme::icon(view.icon));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    buttons_->addButton(button, static_cast<int>(buttons_->buttons().size()));
    switch_->layout()->addWidget(button);
    connect(button, &QToolButton::clicked, this, [this, &view] { emit viewChosen(view.id); });
}

} // namespace studio
