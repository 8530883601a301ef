#include "teaching/lesson.h"

#include "core/text_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QDomDocument>
#include <QStandardPaths>

namespace studio {

namespace {

QList<QDomElement> childElements(const QDomElement& parent, const char* name) {
    QList<QDomElement> found;
    const QString tag = QLatin1String(name);
    for (QDomElement child = parent.firstChildElement(tag); !child.isNull(); child = child.nextSiblingElement(tag)) {
        found.append(child);
    }
    return found;
}

QString textOfChild(const QDomElement& parent, const char* name) {
    return parent.firstChildElement(QLatin1String(name)).text();
}

/// The bundled lessons are translated with the program. Those of users stay as they are written.
QString proseOf(const Lesson& lesson, const QString& text) {
    const QString plain = text.simplified();
    return lesson.path.startsWith(bundledLessonFolder()) ? QCoreApplication::translate("lessons", qUtf8Printable(plain))
                                                         : plain;
}

std::string asDocument(const QString& text) {
    return text.trimmed().toStdString() + '\n';
}

/// Returns why that failed, or nothing.
QString readSolution(const QDomElement& solution, Lesson& lesson) {
    QString text = QString::fromStdString(lesson.startingText());
    for (const QDomElement& change : childElements(solution, "change")) {
        const QString old = textOfChild(change, "from");
        if (old.isEmpty() || text.count(old) != 1) {
            return QObject::tr("The <from> on line %1 must stand exactly once in the document")
                .arg(change.lineNumber());
        }
        text.replace(old, textOfChild(change, "to"));
        lesson.solution = text.toStdString();
    }
    return {};
}

QString readParts(const QDomElement& root, Lesson& lesson) {
    if (root.tagName() != QLatin1String("lesson")) {
        return QObject::tr("Its root element is not <lesson>");
    }
    if (const QString version = root.attribute(QStringLiteral("version"));
        version != QString::number(Lesson::formatVersion)) {
        return QObject::tr("It has the format version '%1', and this program reads version %2")
            .arg(version)
            .arg(Lesson::formatVersion);
    }
    for (const char* part : {"title", "task", "schema", "instance"}) {
        if (textOfChild(root, part).trimmed().isEmpty()) {
            return QObject::tr("It has no text in <%1>").arg(QLatin1String(part));
        }
    }
    const QString edits = root.attribute(QStringLiteral("edit"), QStringLiteral("schema"));
    if (edits != QLatin1String("schema") && edits != QLatin1String("instance")) {
        return QObject::tr("Its 'edit' attribute must be 'schema' or 'instance'");
    }
    lesson.title = proseOf(lesson, textOfChild(root, "title"));
    lesson.task = proseOf(lesson, textOfChild(root, "task"));
    lesson.hint = proseOf(lesson, textOfChild(root, "hint"));
    for (const QDomElement& paragraph : childElements(root, "p")) {
        lesson.introduction.append(proseOf(lesson, paragraph.text()));
    }
    xsd::teach::Exercise& exercise = lesson.exercise;
    exercise = {asDocument(textOfChild(root, "schema")), asDocument(textOfChild(root, "instance")),
                edits == QLatin1String("schema")};
    const auto labelOf = [&](const QDomElement& goal) {
        return proseOf(lesson, goal.attribute(QStringLiteral("label"))).toStdString();
    };
    for (const auto& [tag, valid] : {std::pair("accept", true), {"refuse", false}}) {
        for (const QDomElement& check : childElements(root, tag)) {
            exercise.checks.push_back({labelOf(check), asDocument(check.text()), valid});
        }
    }
    for (const QDomElement& requirement : childElements(root, "require")) {
        exercise.requirements.emplace_back(labelOf(requirement), requirement.text().toStdString());
    }
    return readSolution(root.firstChildElement(QStringLiteral("solution")), lesson);
}

} // namespace

Lesson readLesson(const QString& path) {
    Lesson lesson{path};
    const FileContent content = readFile(path);
    QDomDocument document;
    QString problem = content.error;
    int line = 0;
    if (problem.isEmpty()) {
        QString syntaxError;
        const bool isWellFormed = document.setContent(QByteArray::fromStdString(content.bytes), &syntaxError, &line);
        problem = isWellFormed ? readParts(document.documentElement(), lesson)
                               : QObject::tr("It is not well-formed on line %1: %2").arg(line).arg(syntaxError);
    }
    if (!problem.isEmpty()) {
        lesson.error = QObject::tr("Cannot open the lesson '%1'. %2.").arg(QDir::toNativeSeparators(path), problem);
        lesson.title = QFileInfo(path).fileName();
    }
    return lesson;
}

std::vector<Lesson> lessonsIn(const QString& folder) {
    std::vector<Lesson> lessons;
    for (const QFileInfo& file : QDir(folder).entryInfoList({QStringLiteral("*.lesson")}, QDir::Files, QDir::Name)) {
        lessons.push_back(readLesson(file.filePath()));
    }
    return lessons;
}

QString bundledLessonFolder() {
    return QStringLiteral(":/lessons");
}

QString userLessonFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + QLatin1String("/xsd-studio/lessons");
}

} // namespace studio
