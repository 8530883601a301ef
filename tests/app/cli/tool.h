#pragma once

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

/// Runs xsdtool in a folder of its own.
class Tool {
public:
    struct Result {
        /// -1 if it crashed or was killed.
        int status;
        QString output;
        QString errors;
    };

    QString path(const QString& name) const { return folder_.filePath(name); }

    void write(const QString& name, const QByteArray& content) const {
        QDir().mkpath(QFileInfo(path(name)).path());
        QFile file(path(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(content);
    }

    Result run(const QString& arguments, const QByteArray& input = {}) {
        process.setWorkingDirectory(folder_.path());
        process.start(XSDTOOL, QProcess::splitCommand(arguments));
        process.write(input);
        process.closeWriteChannel();
        const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    QProcess process;

private:
    QTemporaryDir folder_;
};
