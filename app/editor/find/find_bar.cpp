#include "editor/find/find_bar.h"

#include "editor/editor.h"
#include "editor/find/finder.h"
#include "theme/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>

namespace studio {

FindBar::FindBar(Editor& editor, QWidget* parent)
    : QWidget(parent),
      editor_(editor),
      finder_(new Finder(editor, this)),
      pattern_(makeField(tr("Find"), QStringLiteral("findPattern"))),
      replacement_(makeField(tr("Replace with"), QStringLiteral("findReplacement"))),
      matchCase_(makeOption(tr("Aa"), tr("Match case"), QStringLiteral("findMatchCase"))),
      wholeWords_(makeOption(tr("Word"), tr("Whole words only"), QStringLiteral("findWholeWords"))),
      regularExpression_(makeOption(QStringLiteral(".*"),
                                    tr("Regular expression; $1 in the replacement is its first group"),
                                    QStringLiteral("findRegularExpression"))),
      status_(new QLabel(this)),
      replaceButtons_(new QWidget(this)) {
    status_->setObjectName(QStringLiteral("findStatus"));
    status_->setTextFormat(Qt::PlainText);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layOut();
    hide();
    editor.installEventFilter(this);

    connect(pattern_, &QLineEdit::textEdited, this, &FindBar::searchIncrementally);
    connect(finder_, &Finder::changed, this, &FindBar::showCount);
    connect(&editor, &Editor::caretMoved, this, &FindBar::showCount);
    connect(&Theme::instance(), &Theme::changed, this, &FindBar::showCount);
    connect(finder_, &Finder::wrappedAround, this,
            [this] { showStatus(tr("%1, wrapped").arg(status_->text()), false); });
    connect(finder_, &Finder::replacedAll, this,
            [this](int count) { showStatus(tr("%L1 replaced").arg(count), false); });
}

void FindBar::open(bool withReplace) {
    constexpr std::size_t longestSeed = 200;
    const xsd::Span selection = editor_.selection();
    const bool onOneLine = selection.end <= editor_.lineAt(selection.begin).end;
    if (selection.size() > 0 && selection.size() <= longestSeed && onOneLine && !finder_->current()) {
        const QString seed = editor_.selectedText();
        pattern_->setText(regularExpression_->isChecked() ? QRegularExpression::escape(seed) : seed);
    }
    const bool replacing = withReplace && !editor_.isReadOnly();
    replacement_->setVisible(replacing);
    replaceButtons_->setVisible(replacing);
    show();
    pattern_->setFocus();
    pattern_->selectAll();
    updateQuery();
}

void FindBar::dismiss() {
    editor_.setFocus();
    hide();
    finder_->setQuery({});
}

void FindBar::findNext() {
    if (resume()) {
        finder_->findNext();
    }
}

void FindBar::findPrevious() {
    if (resume()) {
        finder_->findPrevious();
    }
}

bool FindBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (!isKey || isHidden() || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape) {
        return false;
    }
    if (event->type() == QEvent::KeyPress) {
        dismiss();
    }
    event->accept();
    return true;
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        dismiss();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QWidget::keyPressEvent(event);
    } else if (focusWidget() == replacement_) {
        finder_->replaceCurrent(replacement_->text());
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        findPrevious();
    } else {
        findNext();
    }
}

void FindBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::color(Color::Window));
    painter.fillRect(0, 0, width(), 1, theme::color(Color::Border));
}

QLineEdit* FindBar::makeField(const QString& name, const QString& objectName) {
    auto* field = new QLineEdit(this);
    field->setObjectName(objectName);
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    field->setMaximumWidth(360);
    field->installEventFilter(this);
    return field;
}

QToolButton* FindBar::makeButton(const QString& description, const QString& objectName) {
    auto* button = new QToolButton(this);
    button->setObjectName(objectName);
    button->setAutoRaise(true);
    button->setToolTip(description);
    button->setAccessibleName(description);
    return button;
}

QToolButton* FindBar::makeOption(const QString& text, const QString& description, const QString& objectName) {
    QToolButton* button = makeButton(description, objectName);
    button->setText(text);
    button->setCheckable(true);
    connect(button, &QToolButton::toggled, this, &FindBar::searchIncrementally);
    return button;
}

void FindBar::layOut() {
    auto* findRow = new QHBoxLayout;
    findRow->setSpacing(2);
    const auto addCommand = [&](Icon icon, const QString& description, const QString& name,
                                void (FindBar::*command)()) {
        QToolButton* button = makeButton(description, name);
        button->setIcon(theme::icon(icon));
        connect(button, &QToolButton::clicked, this, command);
        findRow->addWidget(button);
    };
    findRow->addWidget(matchCase_);
    findRow->addWidget(wholeWords_);
    findRow->addWidget(regularExpression_);
    addCommand(Icon::Up, tr("Previous match (Shift+Enter)"), QStringLiteral("findPrevious"), &FindBar::findPrevious);
    addCommand(Icon::Down, tr("Next match (Enter)"), QStringLiteral("findNext"), &FindBar::findNext);
    findRow->addSpacing(6);
    findRow->addWidget(status_, 1);
    addCommand(Icon::Close, tr("Close (Esc)"), QStringLiteral("findClose"), &FindBar::dismiss);

    auto* replaceRow = new QHBoxLayout(replaceButtons_);
    replaceRow->setContentsMargins({});
    const auto addReplace = [&](const QString& text, const QString& name, void (Finder::*command)(const QString&)) {
        auto* button = new QPushButton(text, replaceButtons_);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, command] { (finder_->*command)(replacement_->text()); });
        replaceRow->addWidget(button);
    };
    addReplace(tr("Replace"), QStringLiteral("findReplace"), &Finder::replaceCurrent);
    addReplace(tr("Replace &All"), QStringLiteral("findReplaceAll"), &Finder::replaceAll);
    replaceRow->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 5, 4, 4);
    grid->setVerticalSpacing(4);
    grid->addWidget(pattern_, 0, 0);
    grid->addLayout(findRow, 0, 1);
    grid->addWidget(replacement_, 1, 0);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
}

/// Shows the bar again if it was dismissed, and tells whether there is anything to look for.
bool FindBar::resume() {
    if (pattern_->text().isEmpty()) {
        open(false);
    }
    show();
    updateQuery();
    return !pattern_->text().isEmpty();
}

void FindBar::updateQuery() {
    finder_->setQuery(
        {pattern_->text(), matchCase_->isChecked(), wholeWords_->isChecked(), regularExpression_->isChecked()});
}

void FindBar::searchIncrementally() {
    updateQuery();
    finder_->findNearest();
}

void FindBar::showCount() {
    if (isHidden()) {
        return;
    }
    const SearchResult& result = finder_->result();
    const std::size_t count = result.matches.size();
    if (pattern_->text().isEmpty()) {
        showStatus({}, false);
    } else if (finder_->isSearching()) {
        showStatus(tr("Searching…"), false);
    } else if (count == 0) {
        showStatus(result.error.isEmpty() ? tr("No matches") : result.error, true);
    } else if (const std::optional<std::size_t> index = finder_->current()) {
        showStatus(tr("%L1 of %L2").arg(*index + 1).arg(count), false);
    } else {
        showStatus(tr("%L1 found").arg(count), false);
    }
}

void FindBar::showStatus(const QString& text, bool failed) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, theme::color(failed ? Color::Error : Color::MutedText));
    status_->setPalette(colors);
    status_->setText(text);
    status_->setToolTip(theme::plainToolTip(text));
}

} // namespace studio
