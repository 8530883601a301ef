#pragma once

#include "teaching/lesson.h"

#include <QObject>
#include <QPointer>

namespace studio {

class Commands;
class Docks;
class Document;
class EditorArea;
class FileActions;
class MessageBar;
class Workspace;

/// Lists the lessons, opens the documents of one, and has each edit of them judged.
class LessonActions : public QObject {
    Q_OBJECT

public:
    LessonActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages, Docks& docks,
                  const Commands& commands);

    void open(const Lesson& lesson);

private:
    void fillMenu();
    void askAndOpen();
    bool closeDocuments();
    Document* edited() const;
    void judge();
    void applySolution();

    Workspace& workspace_;
    EditorArea& area_;
    FileActions& files_;
    MessageBar& messages_;
    Docks& docks_;
    const Commands& commands_;
    QPointer<Document> schema_;
    QPointer<Document> instance_;
    /// The file after that of the open lesson, in its folder; empty if there is none.
    QString nextPath_;
};

} // namespace studio
