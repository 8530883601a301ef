#include "teaching/lesson_panel.h"

#include "core/wording.h"
#include "theme/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>
#include <QTextBrowser>

#include <algorithm>

namespace studio {

namespace {

QTextCharFormat lessonFormat(Color color, bool bold = false) {
    QTextCharFormat format;
    format.setForeground(theme::color(color));
    format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
    return format;
}

/// Through the cursor and never as markup, so that a lesson's text stays text.
void writeParagraph(QTextCursor& cursor, const QString& text, const QTextCharFormat& format, qreal spaceAbove = 8) {
    QTextBlockFormat block;
    block.setTopMargin(spaceAbove);
    if (!cursor.atStart()) {
        cursor.insertBlock(block);
    }
    QTextCharFormat code = format;
    code.setFontFamilies({theme::codeFont().family()});
    bool isCode = false;
    for (const QString& part : text.split(QLatin1Char('`'))) {
        cursor.insertText(part, isCode ? code : format);
        isCode = !isCode;
    }
}

} // namespace

LessonPanel::LessonPanel(QWidget* parent)
    : QWidget(parent),
      text_(new QTextBrowser),
      hint_(new QPushButton(tr("Hint"))),
      solution_(new QPushButton(tr("Solution"))),
      next_(new QPushButton(tr("Next"))) {
    text_->setAccessibleName(tr("Lesson"));
    text_->setFrameShape(QFrame::NoFrame);
    text_->document()->setDocumentMargin(10);
    hint_->setCheckable(true);
    solution_->setObjectName(QStringLiteral("solution"));
    solution_->setToolTip(tr("Puts a solution into the document. Undo brings your own text back."));
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(6, 0, 6, 6);
    for (QPushButton* button : {hint_, solution_, next_}) {
        buttons->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(text_, 1);
    layout->addLayout(buttons);
    setFocusProxy(text_);
    connect(hint_, &QPushButton::toggled, this, &LessonPanel::refresh);
    connect(solution_, &QPushButton::clicked, this, &LessonPanel::solutionRequested);
    connect(next_, &QPushButton::clicked, this, &LessonPanel::nextRequested);
    connect(&Theme::instance(), &Theme::changed, this, &LessonPanel::refresh);
}

void LessonPanel::showLesson(Lesson lesson, bool hasNext) {
    lesson_ = std::move(lesson);
    goals_.clear();
    hint_->setChecked(false);
    hint_->setEnabled(!lesson_.hint.isEmpty());
    solution_->setEnabled(!lesson_.solution.empty());
    next_->setEnabled(hasNext);
    text_->verticalScrollBar()->setValue(0);
    refresh();
    judge(lesson_.startingText());
}

void LessonPanel::judge(std::string attempt) {
    const auto findGoals = [exercise = lesson_.exercise, attempt = std::move(attempt)](TaskProgress&) {
        return xsd::teach::goalsOf(exercise, attempt);
    };
    task_.start(tr("Checking your answer"), findGoals, [this](std::vector<xsd::teach::Goal> goals) {
        goals_ = std::move(goals);
        refresh();
    });
}

bool LessonPanel::isSolved() const {
    return !goals_.empty() && std::ranges::all_of(goals_, &xsd::teach::Goal::isMet);
}

void LessonPanel::refresh() {
    const int position = text_->verticalScrollBar()->value();
    text_->clear();
    QTextCursor cursor(text_->document());
    QTextCharFormat title = lessonFormat(isSolved() ? Color::Success : Color::Text, true);
    title.setFontPointSize(font().pointSizeF() * 1.25);
    writeParagraph(cursor, isSolved() ? tr("%1: solved ✓").arg(lesson_.title) : lesson_.title, title);
    for (const QString& paragraph : lesson_.introduction) {
        writeParagraph(cursor, paragraph, lessonFormat(Color::Text));
    }
    writeParagraph(cursor,
                   lesson_.exercise.editsSchema ? tr("Your task, in the schema") : tr("Your task, in the instance"),
                   lessonFormat(Color::Text, true), 12);
    writeParagraph(cursor, lesson_.task, lessonFormat(Color::Text), 3);
    if (hint_->isChecked()) {
        writeParagraph(cursor, tr("Hint: %1").arg(lesson_.hint), lessonFormat(Color::Accent));
    }
    for (const xsd::teach::Goal& goal : goals_) {
        writeParagraph(cursor, (goal.isMet ? QStringLiteral("☑ ") : QStringLiteral("☐ ")) + wording(goal.text),
                       lessonFormat(goal.isMet ? Color::Success : Color::Text), &goal == &goals_.front() ? 10 : 3);
    }
    text_->verticalScrollBar()->setValue(position);
}

} // namespace studio
