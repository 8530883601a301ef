#pragma once

#include "validation/downloader.h"

namespace studio {

class Workbench;

/// Offers to fetch the remote schemas that the open documents name. Nothing is fetched unasked.
class DownloadCommands : public QObject {
    Q_OBJECT

public:
    explicit DownloadCommands(Workbench& bench);

private:
    QStringList missingAddresses() const;
    void mentionNewOnes();
    void mentionDamagedCopy();
    void downloadMissing();
    void downloadAgain();
    void askAndDownload(const QStringList& addresses, const QString& ifNone);
    void conclude(const QStringList& failures);

    Workbench& bench_;
    Downloader downloader_;
    QSet<QString> mentioned_;
    TaskSlot lookUp_;
};

} // namespace studio
