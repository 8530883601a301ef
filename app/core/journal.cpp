#include "core/journal.h"

#include "core/workspace.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace studio {

Journal::Journal(Workspace& workspace, const QString& root)
    : workspace_(workspace),
      folder_(QDir(root).filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(folder_.filePath("lock")) {
    folder_.mkpath(".");
    QFile::setPermissions(folder_.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Journal::writeChanges);
    connect(&workspace, &Workspace::opened, this, &Journal::watch);
    connect(&workspace, &Workspace::closing, this, [this] { delay_.start(); });
    std::ranges::for_each(workspace.documents(), [this](Document* document) { watch(document); });
}

Journal::~Journal() {
    writer_.waitForTasks();
    lock_.unlock();
    folder_.removeRecursively();
}

void Journal::watch(Document* document) {
    // The timer is not restarted, so that steady typing is saved too.
    const auto schedule = [this] { delay_.isActive() ? void() : delay_.start(); };
    connect(document, &Document::edited, this, schedule);
    connect(document, &Document::stateChanged, this, schedule);
}

QString Journal::fileOf(int id) const {
    return folder_.filePath(QString::number(id) + QLatin1String(".journal"));
}

void Journal::writeChanges() {
    std::map<int, std::uint64_t> stale = std::exchange(written_, {});
    for (Document* document : workspace_.documents()) {
        if (!document->isModified()) {
            continue;
        }
        written_[document->id()] = document->revision();
        if (const auto known = stale.extract(document->id());
            known && known.mapped() == document->revision() && !hasFailed_) {
            continue;
        }
        const QJsonDocument fields(QJsonObject{{"version", formatVersion}, {"path", document->path()}});
        const std::string head = fields.toJson(QJsonDocument::Compact).toStdString() + '\n';
        writer_.post([this, file = fileOf(document->id()), head, source = document->source()] {
            const QString error = writeFile(file, source->text(), head);
            if (!hasFailed_.exchange(!error.isEmpty()) && !error.isEmpty()) {
                writer_.reply([this, error] { emit failed(error); });
            }
        });
    }
    for (const auto& [id, revision] : stale) {
        writer_.post([file = fileOf(id)] { QFile::remove(file); });
    }
}

bool Journal::flush() {
    writeChanges();
    writer_.waitForTasks();
    return !hasFailed_;
}

Journal::Leftovers Journal::findLeftovers(const QString& root) {
    Leftovers leftovers;
    for (const QFileInfo& folder : QDir(root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        QLockFile lock(folder.filePath() + QLatin1String("/lock"));
        // A lock is stale when its process is gone, and never by its age.
        lock.setStaleLockTime(0);
        if (!lock.tryLock()) {
            continue;
        }
        for (const QFileInfo& file : QDir(folder.filePath()).entryInfoList({"*.journal"}, QDir::Files)) {
            const std::string bytes = readFile(file.filePath()).bytes;
            const std::size_t headEnd = bytes.find('\n');
            const QJsonDocument head = QJsonDocument::fromJson(QByteArray::fromStdString(bytes.substr(0, headEnd)));
            if (headEnd == std::string::npos || head["version"].toInt() != formatVersion) {
                leftovers.unreadable.append(file.filePath());
            } else {
                leftovers.entries.push_back({file.filePath(), head["path"].toString(), bytes.substr(headEnd + 1)});
            }
        }
        lock.unlock();
        // This removes the folder only if it is empty.
        QDir().rmdir(folder.filePath());
    }
    return leftovers;
}

void Journal::discard(const Entry& entry) {
    QFile::remove(entry.file);
}

} // namespace studio
