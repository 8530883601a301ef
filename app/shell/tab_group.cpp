#include "shell/tab_group.h"

#include "shell/commands.h"
#include "theme/theme.h"

#include <QButtonGroup>
#include <QDir>
#include <QHBoxLayout>
#include <QMouseEvent>
#include <QTabBar>
#include <QToolButton>

namespace studio {

TabGroup::TabGroup(QWidget* parent) : QTabWidget(parent) {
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
    addViewSwitch();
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
    const DocumentPage* current = currentPage();
    switch_->setVisible(current != nullptr && current->document().role() == Role::Schema);
    if (current != nullptr) {
        views_->button(static_cast<int>(current->view()))->setChecked(true);
    }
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

void TabGroup::addViewSwitch() {
    switch_ = new QWidget(this);
    views_ = new QButtonGroup(this);
    auto* layout = new QHBoxLayout(switch_);
    layout->setContentsMargins(0, 0, 4, 1);
    layout->setSpacing(1);
    const auto addButton = [&](DocumentPage::View view, const QString& text, Icon icon) {
        auto* button = new QToolButton(switch_);
        button->setText(text);
        button->setIcon(theme::icon(icon));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        views_->addButton(button, static_cast<int>(view));
        layout->addWidget(button);
    };
    addButton(DocumentPage::View::Text, tr("Text"), Icon::TextView);
    addButton(DocumentPage::View::Diagram, tr("Diagram"), Icon::DiagramView);
    addButton(DocumentPage::View::Both, tr("Both"), Icon::BothViews);
    connect(views_, &QButtonGroup::idClicked, this,
            [this](int id) { emit viewChosen(static_cast<DocumentPage::View>(id)); });
    setCornerWidget(switch_);
}

} // namespace studio
