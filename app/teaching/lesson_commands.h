#pragma once

#include "teaching/lesson.h"

#include <QObject>
#include <QPointer>

class QMenu;

namespace studio {

class Document;
class LessonPanel;
class Workbench;

/// Lists the lessons, opens the documents of one, and has each edit of them judged.
class LessonCommands : public QObject {
    Q_OBJECT

public:
    explicit LessonCommands(Workbench& bench);

    void open(const Lesson& lesson);

private:
    void fillMenu(QMenu& menu);
    void askAndOpen();
    bool closeDocuments();
    Document* edited() const;
    void judge();
    void applySolution();

    Workbench& bench_;
    LessonPanel* panel_;
    QPointer<Document> schema_;
    QPointer<Document> instance_;
    /// The file after that of the open lesson, in its folder; empty if there is none.
    QString nextPath_;
};

} // namespace studio
