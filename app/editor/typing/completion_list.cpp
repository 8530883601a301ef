#include "editor/typing/completion_list.h"

#include "assist/tags.h"
#include "editor/editor.h"
#include "theme/theme.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QScreen>
#include <QTreeWidget>

namespace studio {
namespace {

/// Each request reads the whole text, so in a longer one the list comes only when it is asked for.
constexpr std::size_t longestForAutomaticLists = std::size_t{4} << 20;

bool isInUnfinishedTag(const Editor& editor) {
    const std::size_t caret = editor.caret();
    const std::string_view before = editor.peek({caret - std::min<std::size_t>(caret, 4096), caret});
    const std::optional<xsd::assist::Tag> tag =
        xsd::assist::lastOpenTag(before.substr(std::min(before.rfind('<'), before.size())));
    return tag && tag->kind == xsd::assist::Tag::Kind::Unfinished;
}

} // namespace

CompletionList::CompletionList(Editor& editor)
    : QFrame(&editor, Qt::ToolTip), editor_(editor), list_(new QTreeWidget(this)), documentation_(new QLabel(this)) {
    setFrameShape(QFrame::StyledPanel);
    setAttribute(Qt::WA_ShowWithoutActivating);
    list_->setAccessibleName(tr("Completions"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    documentation_->setTextFormat(Qt::PlainText);
    documentation_->setWordWrap(true);
    documentation_->setAlignment(Qt::AlignTop);
    documentation_->setMargin(8);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->setSpacing(0);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(list_, 0, Qt::AlignTop);
    layout->addWidget(documentation_);

    editor.installEventFilter(this);
    connect(&editor, &Editor::edited, this, &CompletionList::followTyping);
    connect(&editor, &Editor::caretMoved, this, [this] {
        const bool movedByTyping = revision_ != editor_.revision();
        revision_ = editor_.revision();
        if (!movedByTyping) {
            dismiss();
        }
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, &CompletionList::showDocumentation);
    connect(list_, &QTreeWidget::itemClicked, this, &CompletionList::accept);
}

void CompletionList::request() {
    isWanted_ = true;
    emit entriesWanted();
}

void CompletionList::showEntries(std::vector<Entry> entries, std::size_t word) {
    constexpr int mostRows = 10;
    if (!isWanted_ || entries.empty()) {
        dismiss();
        return;
    }
    list_->clear();
    entries_ = std::move(entries);
    for (const Entry& entry : entries_) {
        auto* item = new QTreeWidgetItem(list_, {entry.label, entry.detail});
        item->setIcon(0, entry.icon);
        item->setForeground(1, theme::color(Color::MutedText));
    }
    list_->resizeColumnToContents(0);
    list_->setColumnWidth(0, std::clamp(list_->columnWidth(0) + 12, 130, 340));
    list_->setFixedSize(list_->columnWidth(0) + 170,
                        list_->sizeHintForRow(0) * std::min(mostRows, list_->topLevelItemCount()) + 2);
    documentation_->setFixedWidth(300);
    documentation_->setMaximumHeight(list_->sizeHintForRow(0) * mostRows);
    list_->setCurrentItem(list_->topLevelItem(0));
    adjustSize();
    const QRect room = editor_.screen()->availableGeometry();
    const QPoint line = editor_.viewport()->mapToGlobal(editor_.pointOf(word));
    const bool fitsBelow = line.y() + editor_.lineHeight() + height() <= room.bottom();
    move(std::max(room.left(), std::min(line.x() - 24, room.right() - width())),
         fitsBelow ? line.y() + editor_.lineHeight() : line.y() - height());
    show();
}

void CompletionList::dismiss() {
    isWanted_ = false;
    hide();
}

QStringList CompletionList::labels() const {
    QStringList labels;
    if (!isVisible()) {
        return labels;
    }
    for (const Entry& entry : entries_) {
        labels.append(entry.label);
    }
    return labels;
}

bool CompletionList::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide) {
        dismiss();
    }
    return event->type() == QEvent::KeyPress && handleKey(*static_cast<QKeyEvent*>(event));
}

bool CompletionList::handleKey(const QKeyEvent& key) {
    typed_ = key.text();
    if (!isVisible()) {
        return false;
    }
    switch (key.key()) {
    case Qt::Key_Escape:
        dismiss();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Tab:
        accept();
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown: {
        QKeyEvent copy(key.type(), key.key(), key.modifiers());
        QCoreApplication::sendEvent(list_, &copy);
        return true;
    }
    default:
        return false;
    }
}

void CompletionList::followTyping() {
    const QString typed = std::exchange(typed_, {});
    const bool opens =
        typed == u'<' || ((typed == u' ' || typed == u'"' || typed == u'\'') && isInUnfinishedTag(editor_));
    const bool goesOn =
        isWanted_ && !typed.isEmpty() && (typed[0].isLetterOrNumber() || QStringLiteral(":-_.#\b").contains(typed));
    if ((opens && editor_.length() <= longestForAutomaticLists) || goesOn) {
        request();
    } else {
        dismiss();
    }
}

void CompletionList::showDocumentation() {
    const auto row = static_cast<std::size_t>(list_->currentIndex().row());
    documentation_->setText(row < entries_.size() ? entries_[row].documentation() : QString());
    documentation_->setVisible(!documentation_->text().isEmpty());
}

void CompletionList::accept() {
    typed_.clear();
    emit aboutToAccept();
    if (isVisible()) {
        const Entry entry = entries_[static_cast<std::size_t>(list_->currentIndex().row())];
        dismiss();
        entry.accept();
    }
}

} // namespace studio
