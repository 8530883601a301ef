#include "shell/download_actions.h"

#include "api/loaded_schema.h"
#include "shell/main_window.h"
#include "support/names.h"

#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>

namespace studio {

DownloadActions::DownloadActions(MainWindow& window, const QString& folder) : window_(window), downloads_(folder) {
    window.commands().handle(Command::DownloadSchemas, this, [this] { askAndDownload(); });
    connect(&window.workspace(), &Workspace::analysed, this, &DownloadActions::mentionNewOnes);
    connect(&downloads_, &Downloads::finished, this, [this](const QStringList& failures) {
        window_.messages().dismiss();
        std::ranges::for_each(failures, [this](const QString& failure) { window_.messages().report(failure); });
        window_.workspace().refresh();
    });
}

void DownloadActions::useCatalogIn(const QString& folder) {
    const QString others = qEnvironmentVariable("XML_CATALOG_FILES", QStringLiteral("/etc/xml/catalog"));
    qputenv("XML_CATALOG_FILES",
            others.toUtf8() + ' ' + QUrl::fromLocalFile(folder + QLatin1String("/catalog.xml")).toEncoded());
}

QStringList DownloadActions::missingAddresses() const {
    QStringList addresses;
    for (const Document* document : window_.workspace().documents()) {
        const Analysis* analysis = window_.workspace().analysis(*document);
        if (analysis == nullptr) {
            continue;
        }
        addresses += analysis->missingHints;
        for (std::size_t i = 0; analysis->schema && i < analysis->schema->loaded().components.documents.size(); ++i) {
            for (const xsd::model::Composition& composition :
                 analysis->schema->loaded().components.documents[i]->compositions) {
                if (composition.target == nullptr && composition.importedNamespace != xsd::uri::xml) {
                    addresses.append(QString::fromStdString(composition.schemaLocation));
                }
            }
        }
    }
    addresses.removeIf([](const QString& address) {
        return !address.startsWith(QLatin1String("http://")) && !address.startsWith(QLatin1String("https://"));
    });
    addresses.removeDuplicates();
    return addresses;
}

void DownloadActions::mentionNewOnes() {
    // An address that is being typed is new with each key, so a document gets the offer once.
    const DocumentPage* page = window_.area().currentPage();
    if (page != nullptr && !mentioned_.contains(page->document().path())) {
        if (const QStringList addresses = missingAddresses();
            !addresses.isEmpty() && !mentioned_.contains(addresses.first())) {
            mentioned_ << page->document().path() << addresses.first();
            window_.messages().advise(
                tr("'%1' is not on this computer. Schema > Download Missing Schemas can fetch it.")
                    .arg(addresses.first()));
        }
    }
}

void DownloadActions::askAndDownload() {
    const QStringList addresses = missingAddresses();
    if (addresses.isEmpty()) {
        return window_.messages().advise(tr("No remote schema is missing."));
    }
    QMessageBox prompt(QMessageBox::Question, tr("Download"),
                       tr("Download these, and the files beside them that they need?\n\n%1").arg(addresses.join(u'\n')),
                       QMessageBox::Yes | QMessageBox::Cancel, &window_);
    prompt.setTextFormat(Qt::PlainText);
    prompt.button(QMessageBox::Yes)->setText(tr("&Download"));
    if (prompt.exec() == QMessageBox::Yes) {
        auto* progress = new QProgressDialog(tr("Downloading…"), tr("Cancel"), 0, 0, &window_);
        connect(progress, &QProgressDialog::canceled, &downloads_, &Downloads::cancel);
        connect(&downloads_, &Downloads::finished, progress, &QObject::deleteLater);
        progress->show();
        downloads_.start(addresses);
    }
}

} // namespace studio
