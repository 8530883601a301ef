#include "validation/download_commands.h"

#include "core/paths.h"
#include "core/prompt.h"
#include "workbench/workbench.h"

namespace studio {

DownloadCommands::DownloadCommands(Workbench& bench)
    : bench_(bench), downloader_(bench.dataFolder + QLatin1String("/downloads")) {
    xsd::Options options = bench.documents.options();
    options.fallbackCatalogs.push_back(downloader_.cache().catalogPath());
    bench.documents.setOptions(std::move(options));

    bench.commands.add("schema.download", tr("Download &Missing Schemas…")).in(menu::schema, 210).runs(this, [this] {
        downloadMissing();
    });
    bench.commands.add("schema.download-again", tr("Download Remote Schemas A&gain…"))
        .in(menu::schema, 215)
        .runs(this, [this] { downloadAgain(); });
    connect(&bench.documents, &DocumentManager::analysed, this, &DownloadCommands::mentionDamagedCopy);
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

/// A copy that is not even well-formed was most likely cut short on its way.
void DownloadCommands::mentionDamagedCopy() {
    const Problems& problems = *bench_.documents.problems();
    // The problems of schemas come first.
    if (problems.empty() || !problems.front().code.startsWith(QLatin1String("wf-"))) {
        return;
    }
    const QString& path = problems.front().place.path;
    if (!mentioned_.contains(path) && downloader_.cache().holds(path.toStdString())) {
        mentioned_.insert(path);
        bench_.messages.advise(
            tr("The downloaded copy of '%1' is damaged. Schema > Download Remote Schemas Again can replace it.")
                .arg(fileName(path)));
    }
}

void DownloadCommands::downloadMissing() {
    askAndDownload(missingAddresses(), tr("No remote schema is missing."));
}

void DownloadCommands::downloadAgain() {
    const auto findAddresses = [cache = downloader_.cache(), snapshot = bench_.documents.findings().snapshot()](
                                   TaskProgress&) { return toQStrings(cache.addressesOf(snapshot->schemaFiles())); };
    lookUp_.start(tr("Downloading"), findAddresses, [this](const QStringList& addresses) {
        askAndDownload(addresses, tr("The open documents use no downloaded schema."));
    });
}

void DownloadCommands::askAndDownload(const QStringList& addresses, const QString& ifNone) {
    constexpr qsizetype mostShown = 20;
    if (addresses.isEmpty()) {
        bench_.messages.advise(ifNone);
        return;
    }
    QStringList shown = addresses.mid(0, mostShown);
    if (addresses.size() > mostShown) {
        shown.append(tr("…and %1 more.").arg(addresses.size() - mostShown));
    }
    const Prompt prompt{QMessageBox::Question,
                        tr("Download"),
                        tr("Download these, and the files beside them that they need?\n\n%1").arg(shown.join(u'\n')),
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
