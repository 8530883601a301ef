#include "core/downloads.h"

#include "core/text_file.h"
#include "xml/tree.h"
#include "xml/writer.h"

#include <QCryptographicHash>
#include <QNetworkReply>
#include <QRegularExpression>

namespace studio {
namespace {

/// The copies lie as they do on the server, so that relative locations lead from one to the other.
QString relativePathOf(const QUrl& url) {
    static const QRegularExpression unsafe(QStringLiteral(R"(^\.+|[\\:*?"<>|])"));
    QStringList parts =
        (url.host() + u'_' + QString::number(url.port(0)) + url.adjusted(QUrl::NormalizePathSegments).path())
            .split(u'/', Qt::SkipEmptyParts);
    if (url.hasQuery() || url.fileName().isEmpty()) {
        parts.last() +=
            u'-' +
            QString::fromLatin1(QCryptographicHash::hash(url.toEncoded(), QCryptographicHash::Sha256).toHex().left(12));
        parts.resize(std::max<qsizetype>(parts.size(), 2), QStringLiteral("index.xsd"));
    }
    return parts.replaceInStrings(unsafe, QStringLiteral("_")).join(u'/');
}

std::shared_ptr<const xsd::xml::Document> parsed(std::string bytes) {
    return xsd::xml::Document::parse(xsd::Source::fromBytes({}, std::move(bytes)));
}

} // namespace

void Downloads::start(const QStringList& addresses) {
    for (const QString& address : addresses) {
        pending_.push_back({QUrl(address), folder_.filePath(relativePathOf(QUrl(address)))});
        seen_.insert(pending_.back().file);
    }
    if (reply_.isNull()) {
        fetchNext();
    }
}

void Downloads::cancel() {
    pending_.clear();
    if (!reply_.isNull()) {
        reply_->setProperty("refusal", tr("It was cancelled"));
        reply_->abort();
    }
}

void Downloads::fetchNext() {
    if (pending_.empty()) {
        reply_.clear();
        seen_.clear();
        emit finished(std::exchange(failures_, {}));
        return;
    }
    const Request request = pending_.front();
    pending_.pop_front();
    QNetworkRequest asked(request.url);
    asked.setTransferTimeout(limits.milliseconds);
    asked.setMaximumRedirectsAllowed(limits.redirects);
    asked.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::NoLessSafeRedirectPolicy);
    QNetworkReply* reply = reply_ = network_.get(asked);
    connect(reply, &QNetworkReply::readyRead, this, [this, reply] {
        if (reply->bytesAvailable() > limits.bytes) {
            reply->setProperty("refusal", tr("It is larger than %1 bytes").arg(limits.bytes));
            reply->abort();
        }
    });
    connect(reply, &QNetworkReply::finished, this, [this, reply, request] {
        if (const QString error = store(request, *reply); !error.isEmpty()) {
            failures_.append(tr("Cannot download '%1'. %2.").arg(request.url.toString(), error));
        }
        reply->deleteLater();
        fetchNext();
    });
}

QString Downloads::store(const Request& request, QNetworkReply& reply) {
    if (reply.property("refusal").isValid()) {
        return reply.property("refusal").toString();
    }
    if (reply.error() != QNetworkReply::NoError) {
        return reply.error() == QNetworkReply::OperationCanceledError ? tr("The server did not answer in time")
                                                                      : reply.errorString();
    }
    const QByteArray bytes = reply.readAll();
    const auto document = parsed(bytes.toStdString());
    if (document->root() == nullptr || document->root()->name->local != "schema") {
        return bytes.left(1024).toLower().contains("<html") ? tr("The server sent a web page, not a schema")
                                                            : tr("What the server sent is not a schema");
    }
    QDir().mkpath(QFileInfo(request.file).path());
    if (QString error = writeFile(request.file, bytes.toStdString()); !error.isEmpty()) {
        return error;
    }
    followLocations(request, reply.url(), *document->root());
    return addToCatalog(request);
}

void Downloads::followLocations(const Request& request, const QUrl& base, const xsd::xml::Element& schema) {
    for (const xsd::xml::Element* child : schema.children) {
        const xsd::xml::Attribute* location = child->attribute("schemaLocation");
        const QUrl relative(location != nullptr ? QString::fromStdString(std::string(location->value)) : QString());
        const QString file = QDir::cleanPath(QFileInfo(request.file).path() + u'/' + relative.path());
        const bool staysInside =
            file.startsWith(folder_.filePath(folder_.relativeFilePath(request.file).section(u'/', 0, 0)) + u'/');
        if (!relative.isEmpty() && relative.isRelative() && relative.host().isEmpty() && staysInside &&
            !seen_.contains(file) && seen_.size() < limits.files) {
            seen_.insert(file);
            pending_.push_back({base.resolved(relative), file});
        }
    }
}

QString Downloads::addToCatalog(const Request& request) const {
    std::map<std::string, std::string> copies{
        {request.url.toEncoded().toStdString(),
         QUrl::toPercentEncoding(folder_.relativeFilePath(request.file), "/").toStdString()}};
    const auto old = parsed(readFile(catalogPath()).bytes);
    for (const xsd::xml::Element* entry : old->elements()) {
        if (entry->attribute("name") != nullptr && entry->attribute("uri") != nullptr) {
            copies.emplace(entry->attribute("name")->value, entry->attribute("uri")->value);
        }
    }
    xsd::xml::Markup catalog{"catalog", {{"xmlns", "urn:oasis:names:tc:entity:xmlns:xml:catalog"}}};
    for (const auto& [address, copy] : copies) {
        catalog.add({"uri", {{"name", address}, {"uri", copy}}});
    }
    return writeFile(catalogPath(), writeDocument(catalog));
}

} // namespace studio
