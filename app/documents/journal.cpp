#include "documents/journal.h"

#include "core/wording.h"
#include "documents/document_manager.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace studio {
namespace {

/// A file to write or, without a text, to remove.
struct JournalWrite {
    QString file;
    std::string head;
    SharedSource text;
};

/// The numbers are strings, since those of JSON cannot hold a time in nanoseconds.
std::string headFor(const Document& document) {
    QJsonObject fields{{"version", Journal::formatVersion}, {"path", document.path()}};
    if (const auto& stamp = document.file().stamp()) {
        fields["modified"] = QString::number(stamp->modified);
        fields["size"] = QString::number(stamp->size);
    }
    return QJsonDocument(fields).toJson(QJsonDocument::Compact).toStdString() + '\n';
}

xsd::workspace::FileStamp originIn(const QJsonDocument& head) {
    return {head["modified"].toString("-1").toLongLong(), head["size"].toString().toULongLong()};
}

/// Returns the first error, or nothing.
QString carryOut(const std::vector<JournalWrite>& writes) {
    QString firstError;
    for (const JournalWrite& write : writes) {
        if (!write.text) {
            QFile::remove(write.file);
            continue;
        }
        const xsd::Message error =
            xsd::workspace::writeFile(write.file.toStdString(), {write.head, write.text->text()});
        if (firstError.isEmpty()) {
            firstError = wording(error);
        }
    }
    return firstError;
}

} // namespace

Journal::Journal(DocumentManager& documents, const QString& root)
    : documents_(documents),
      folder_(QDir(root).filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(folder_.filePath("lock")) {
    folder_.mkpath(".");
    QFile::setPermissions(folder_.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Journal::writeChanges);
    connect(&documents, &DocumentManager::opened, this, &Journal::watch);
    connect(&documents, &DocumentManager::closing, this, &Journal::schedule);
}

Journal::~Journal() {
    disconnect();
    writer_.finishNow();
    lock_.unlock();
    folder_.removeRecursively();
}

void Journal::watch(Document* document) {
    connect(document, &Document::edited, this, &Journal::schedule);
    connect(document, &Document::stateChanged, this, &Journal::schedule);
}

/// The timer is not restarted, so that steady typing is saved too.
void Journal::schedule() {
    if (!delay_.isActive()) {
        delay_.start();
    }
}

QString Journal::fileOf(int id) const {
    return folder_.filePath(QString::number(id) + QLatin1String(".journal"));
}

void Journal::writeChanges() {
    // Starting another task would drop the writes in hand.
    if (writer_.isBusy()) {
        schedule();
        return;
    }
    std::vector<JournalWrite> writes;
    std::map<int, std::uint64_t> stale = std::exchange(written_, {});
    for (Document* document : documents_.all()) {
        if (!document->isModified()) {
            continue;
        }
        written_[document->id()] = document->revision();
        const auto known = stale.extract(document->id());
        if (known && known.mapped() == document->revision() && !hasFailed_) {
            continue;
        }
        writes.push_back({fileOf(document->id()), headFor(*document), document->source()});
    }
    for (const auto& [id, revision] : stale) {
        writes.push_back({fileOf(id)});
    }
    writer_.start(
        {}, [writes](TaskProgress&) { return carryOut(writes); }, [this](const QString& error) { noteOutcome(error); });
}

/// A run of failures is reported once.
void Journal::noteOutcome(const QString& error) {
    if (!error.isEmpty() && !hasFailed_) {
        emit failed(error);
    }
    hasFailed_ = !error.isEmpty();
}

bool Journal::flush() {
    writer_.finishNow();
    writeChanges();
    writer_.finishNow();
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
                leftovers.entries.push_back(
                    {file.filePath(), head["path"].toString(), bytes.substr(headEnd + 1), originIn(head)});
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
