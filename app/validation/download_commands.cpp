#include "validation/download_commands.h"

#include "core/paths.h"
#include "core/prompt.h"
#include "workbench/workbench.h"

namespace studio {

DownloadCommands::DownloadCommands(Workbench& bench)
    : bench_(bench), downloader_(bench.dataFolder + QLatin1String("/downloads")) {
    xsd::Options options = bench.documents.options();
    options.fallbackCatalogs.push_back(downloader_.catalogPath());
    bench.documents.setOptions(std::move(options));

    bench.commands.add("schema.download", tr("Download &Missing Schemas…")).in(menu::schema, 210).runs(this, [this] {
        askAndDownload();
    });
    connect(&bench.documents, &DocumentManager::analysed, this, &DownloadCommands::mentionNewOnes);
    connect(&downloader_, &Downloader::finished, this, &DownloadCommands::conclude);
}

QStringList DownloadCommands::missingAddresses() const {
    return toQStrings(bench_.documents.findings().snapshot()->missingAddresses());
}

/// An address that is being typed is new with each key, so a document gets the offer once.
void DownloadCommands::mentionNewOnes() {
    const Document* document = bench_.currentDocument();
    if (document == nullptr || mentioned_.contains(document->path())) {
        return;
    }
    const QStringList addresses = missingAddresses();
    if (addresses.isEmpty() || mentioned_.contains(addresses.first())) {
        return;
    }
    mentioned_ << document->path() << addresses.first();
    bench_.messages.advise(
        tr("'%1' is not on this computer. Schema > Download Missing Schemas can fetch it.").arg(addresses.first()));
}

void DownloadCommands::askAndDownload() {
    const QStringList addresses = missingAddresses();
    if (addresses.isEmpty()) {
        bench_.messages.advise(tr("No remote schema is missing."));
        return;
    }
    const Prompt prompt{
        QMessageBox::Question,
        tr("Download"),
        tr("Download these, and the files beside them that they need?\n\n%1").arg(addresses.join(u'\n')),
        {{QMessageBox::Yes, tr("&Download")}, {QMessageBox::Cancel}}};
    if (prompt.ask(&bench_.window) == QMessageBox::Yes) {
        downloader_.start(addresses);
    }
}

void DownloadCommands::conclude(const QStringList& failures) {
    bench_.messages.dismiss();
    for (const QString& failure : failures) {
        bench_.messages.report(failure);
    }
    bench_.documents.refresh();
}

} // namespace studio
