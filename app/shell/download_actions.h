#pragma once

#include "core/downloads.h"

namespace studio {

class MainWindow;

/// Offers to fetch the remote schemas that the open documents name. Nothing is fetched unasked.
class DownloadActions : public QObject {
    Q_OBJECT

public:
    DownloadActions(MainWindow& window, const QString& folder);

    /// Makes every later load use the catalog of the downloads. Call it before any thread starts.
    static void useCatalogIn(const QString& folder);

private:
    QStringList missingAddresses() const;
    void mentionNewOnes();
    void askAndDownload();

    MainWindow& window_;
    Downloads downloads_;
    QSet<QString> mentioned_;
};

} // namespace studio
