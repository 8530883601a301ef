#include "panels/quick_picker.h"

#include "panels/panel_tree.h"
#include "panels/row_delegate.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QStandardItemModel>
#include <QVBoxLayout>

#include <algorithm>

namespace studio {
namespace {

int rowsMovedBy(int key) {
    switch (key) {
    case Qt::Key_Down:
        return 1;
    case Qt::Key_Up:
        return -1;
    case Qt::Key_PageDown:
        return 10;
    case Qt::Key_PageUp:
        return -10;
    default:
        return 0;
    }
}

/// One entry that answers with the typed text, or none while that is empty.
std::vector<QuickPicker::Entry> answerEntries(const QString& typed, const std::function<void(const QString&)>& answer) {
    if (typed.isEmpty()) {
        return {};
    }
    return {{.label = typed, .pick = [answer, typed] { answer(typed); }}};
}

} // namespace

QuickPicker* QuickPicker::open(QWidget& window, const QString& prompt, Source source) {
    auto* picker = new QuickPicker(window, prompt, std::move(source));
    picker->resize(std::min(720, window.width() - 40), std::min(400, window.height() - 100));
    picker->move(window.mapToGlobal(QPoint((window.width() - picker->width()) / 2, 56)));
    picker->show();
    picker->field_->setFocus();
    return picker;
}

void QuickPicker::ask(QWidget& window, const QString& prompt, const std::function<void(const QString&)>& answer,
                      const QString& text) {
    QuickPicker* picker = open(window, prompt, [answer](const QString& typed) { return answerEntries(typed, answer); });
    picker->list_->hide();
    picker->layout()->activate();
    picker->resize(picker->width(), picker->sizeHint().height());
    picker->field_->setText(text);
    picker->field_->selectAll();
}

void QuickPicker::setPlaceholder(const QString& text) {
    list_->setPlaceholder(text);
}

QuickPicker::QuickPicker(QWidget& window, const QString& prompt, Source source)
    : QFrame(&window, Qt::Popup),
      source_(std::move(source)),
      field_(new QLineEdit(this)),
      list_(new PanelTree(this)),
      model_(new QStandardItemModel(this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::StyledPanel);
    field_->setPlaceholderText(prompt);
    field_->setAccessibleName(prompt);
    list_->setModel(model_);
    list_->setRootIsDecorated(false);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setPlaceholder(tr("Nothing matches."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(field_);
    layout->addWidget(list_);
    connect(field_, &QLineEdit::textChanged, this, &QuickPicker::refill);
    connect(list_, &QTreeView::clicked, this, &QuickPicker::pick);
    refill();
}

/// Gets the keys that the field has no use for.
void QuickPicker::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int step = rowsMovedBy(key);
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        pick(list_->currentIndex());
    } else if (step != 0 && !entries_.empty()) {
        list_->setCurrentIndex(
            model_->index(std::clamp(list_->currentIndex().row() + step, 0, model_->rowCount() - 1), 0));
    } else {
        QFrame::keyPressEvent(event);
    }
}

void QuickPicker::refill() {
    entries_ = source_(field_->text());
    model_->clear();
    for (const Entry& entry : entries_) {
        auto* item = new QStandardItem(entry.icon, entry.label);
        item->setData(entry.detail, RowDelegate::DetailRole);
        model_->appendRow(item);
    }
    list_->setCurrentIndex(model_->index(0, 0));
}

void QuickPicker::pick(const QModelIndex& index) {
    if (index.isValid()) {
        close();
        entries_[static_cast<std::size_t>(index.row())].pick();
    }
}

} // namespace studio
