#pragma once

#include "core/task_slot.h"
#include "teaching/lesson.h"

#include <QWidget>

class QPushButton;
class QTextBrowser;

namespace studio {

/// The text of a lesson, and its goals, which are ticked off as the learner meets them.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(QWidget* parent = nullptr);

    const Lesson& lesson() const { return lesson_; }
    void showLesson(Lesson lesson, bool hasNext);
    /// `attempt` is the present text of the document that the learner edits.
    void judge(std::string attempt);
    bool isSolved() const;

signals:
    void solutionRequested();
    void nextRequested();

private:
    void refresh();

    Lesson lesson_;
    std::vector<xsd::teach::Goal> goals_;
    QTextBrowser* text_;
    QPushButton* hint_;
    QPushButton* solution_;
    QPushButton* next_;
    TaskSlot task_;
};

} // namespace studio
