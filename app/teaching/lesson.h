#pragma once

#include "teach/exercise.h"

#include <QStringList>

#include <vector>

namespace studio {

/// One lesson file. docs/teaching.md describes the format.
struct Lesson {
    static constexpr int formatVersion = 1;

    QString path;
    /// Why the file cannot be used; empty if it can.
    QString error;
    QString title;
    /// Paragraphs of plain text, in which `code` stands between backticks.
    QStringList introduction;
    QString task;
    QString hint;
    xsd::teach::Exercise exercise;
    /// The text of the document that the learner edits, once it is solved. It may be empty.
    std::string solution;

    const std::string& startingText() const { return exercise.editsSchema ? exercise.schema : exercise.instance; }
};

Lesson readLesson(const QString& path);

/// Those of a folder, in the order of their file names.
std::vector<Lesson> lessonsIn(const QString& folder);
QString bundledLessonFolder();
/// It need not exist.
QString userLessonFolder();

} // namespace studio
