#pragma once

#include "core/task_slot.h"
#include "workspace/download_cache.h"

#include <QPointer>
#include <QSet>
#include <QStringList>

class QNetworkAccessManager;
class QNetworkReply;

namespace studio {

/// Fetches schemas, one after another, into a cache whose catalog maps their addresses to the copies.
class Downloader : public QObject {
    Q_OBJECT

public:
    struct Limits {
        qint64 bytes = 50'000'000;
        int milliseconds = 30'000;
        int redirects = 5;
        qsizetype files = 2000;
    };

    explicit Downloader(const QString& folder);

    Limits limits;

    const xsd::workspace::DownloadCache& cache() const { return cache_; }

    /// Also fetches what these name by relative locations, and nothing else.
    void start(const QStringList& addresses);

signals:
    /// One sentence for each file that could not be had.
    void finished(const QStringList& failures);

private:
    void enqueue(const QString& address);
    void fetchNext();
    void checkSize();
    void store();
    void noteStored(const xsd::workspace::DownloadCache::Stored& stored);
    void fail(const QString& cause);
    void stop();

    xsd::workspace::DownloadCache cache_;
    /// Made for the first download, since it starts threads and loads libraries.
    QNetworkAccessManager* network_ = nullptr;
    QPointer<QNetworkReply> reply_;
    /// The first is the one in hand.
    QStringList pending_;
    QSet<QString> seen_;
    QStringList failures_;
    /// Lasts from the first download to the last.
    TaskSlot run_;
    TaskProgress* progress_ = nullptr;
    TaskSlot storing_;
};

} // namespace studio
