#pragma once

#include <QFile>
#include <QFileInfo>
#include <QTemporaryDir>

/// A temporary folder for the files of one test.
class ScratchFolder {
public:
    QString path(const QString& name) const { return QFileInfo(folder_.path()).canonicalFilePath() + u'/' + name; }

    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
            qFatal("Cannot write %s", qPrintable(file.fileName()));
        }
        return file.fileName();
    }

    QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_;
};

inline QByteArray schemaOf(const QByteArray& content) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + content + "</xs:schema>";
}
