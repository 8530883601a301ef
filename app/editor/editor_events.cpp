#include "editor/editor.h"

#include "editor/typing/key_bindings.h"

#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QUrl>

#include <algorithm>

namespace studio {
namespace {

bool isInput(const QEvent& event) {
    switch (event.type()) {
    case QEvent::KeyPress:
    case QEvent::InputMethod:
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove:
    case QEvent::Drop:
        return true;
    default:
        return false;
    }
}

bool dragsFiles(const QEvent& event) {
    if (event.type() != QEvent::DragEnter && event.type() != QEvent::DragMove && event.type() != QEvent::Drop) {
        return false;
    }
    const QList<QUrl> urls = static_cast<const QDropEvent&>(event).mimeData()->urls();
    return std::any_of(urls.begin(), urls.end(), [](const QUrl& url) { return url.isLocalFile(); });
}

} // namespace

bool Editor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isEditingKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    const bool handled = QsciScintillaBase::event(event);
    if (isInput(*event)) {
        announce(Origin::User);
    }
    return handled;
}

bool Editor::viewportEvent(QEvent* event) {
    if (dragsFiles(*event)) {
        // Qt now offers the files to the widgets around the editor.
        event->ignore();
        return true;
    }
    const bool handled = QsciScintillaBase::viewportEvent(event);
    if (isInput(*event)) {
        announce(Origin::User);
    }
    return handled;
}

void Editor::paintEvent(QPaintEvent* event) {
    QsciScintillaBase::paintEvent(event);
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    emit painted(painter);
}

void Editor::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto add = [&](const QString& text, QKeySequence::StandardKey key, void (Editor::*command)(), bool enabled) {
        QAction* action = menu->addAction(text, this, command);
        action->setShortcut(key);
        action->setEnabled(enabled);
    };
    const bool selected = selection().size() > 0;
    add(tr("Cu&t"), QKeySequence::Cut, &Editor::cut, selected && !isReadOnly());
    add(tr("&Copy"), QKeySequence::Copy, &Editor::copy, selected);
    add(tr("&Paste"), QKeySequence::Paste, &Editor::paste, send(SCI_CANPASTE) != 0);
    menu->addSeparator();
    add(tr("Select &All"), QKeySequence::SelectAll, &Editor::selectAll, length() > 0);
    emit aboutToShowContextMenu(menu);

    const QPoint belowCaret = viewport()->mapToGlobal(pointOf(caret()) + QPoint(0, lineHeight()));
    menu->popup(event->reason() == QContextMenuEvent::Keyboard ? belowCaret : event->globalPos());
}

} // namespace studio
