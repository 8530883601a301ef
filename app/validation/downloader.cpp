#include "validation/downloader.h"

#include "core/wording.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <utility>

namespace studio {

Downloader::Downloader(const QString& folder) : cache_(folder.toStdString()) {
    connect(&run_, &TaskSlot::stoppedByUser, this, &Downloader::stop);
    connect(&storing_, &TaskSlot::failed, this, [this] { fail(tr("There is not enough memory")); });
}

void Downloader::start(const QStringList& addresses) {
    for (const QString& address : addresses) {
        enqueue(address);
    }
    if (network_ == nullptr) {
        network_ = new QNetworkAccessManager(this);
    }
    if (!run_.isBusy()) {
        progress_ = &run_.begin(tr("Downloading"));
        fetchNext();
    }
}

void Downloader::enqueue(const QString& address) {
    if (seen_.contains(address)) {
        return;
    }
    if (seen_.size() < limits.files) {
        pending_.append(address);
    } else {
        failures_.append(tr("'%1' was left out: one download takes at most %L2 files.").arg(address).arg(limits.files));
    }
    seen_.insert(address);
}

void Downloader::fetchNext() {
    if (pending_.isEmpty()) {
        run_.cancel();
        seen_.clear();
        emit finished(std::exchange(failures_, {}));
        return;
    }
    progress_->report(static_cast<std::size_t>(seen_.size() - pending_.size()), static_cast<std::size_t>(seen_.size()));
    QNetworkRequest request(QUrl(pending_.first()));
    request.setTransferTimeout(limits.milliseconds);
    request.setMaximumRedirectsAllowed(limits.redirects);
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::NoLessSafeRedirectPolicy);
    reply_ = network_->get(request);
    connect(reply_, &QNetworkReply::readyRead, this, &Downloader::checkSize);
    connect(reply_, &QNetworkReply::finished, this, &Downloader::store);
}

void Downloader::checkSize() {
    if (reply_->bytesAvailable() > limits.bytes) {
        fail(tr("It is larger than %1 bytes").arg(limits.bytes));
    }
}

void Downloader::store() {
    if (reply_->error() != QNetworkReply::NoError) {
        const bool hasTimedOut = reply_->error() == QNetworkReply::OperationCanceledError;
        fail(hasTimedOut ? tr("The server did not answer in time") : reply_->errorString());
        return;
    }
    auto keep = [cache = cache_, address = pending_.first().toStdString(),
                 finalAddress = reply_->url().toEncoded().toStdString(), bytes = reply_->readAll().toStdString()](
                    TaskProgress&) { return cache.store(address, finalAddress, bytes); };
    std::exchange(reply_, nullptr)->deleteLater();
    storing_.start({}, std::move(keep), [this](const auto& stored) { noteStored(stored); });
}

void Downloader::noteStored(const xsd::workspace::DownloadCache::Stored& stored) {
    if (!stored.error.empty()) {
        fail(wording(stored.error));
        return;
    }
    pending_.removeFirst();
    for (const std::string& address : stored.needed) {
        enqueue(QString::fromStdString(address));
    }
    fetchNext();
}

/// Gives up on the file in hand, and goes on to the next.
void Downloader::fail(const QString& cause) {
    if (QNetworkReply* reply = std::exchange(reply_, nullptr)) {
        reply->disconnect(this);
        reply->abort();
        reply->deleteLater();
    }
    failures_.append(tr("Cannot download '%1'. %2.").arg(pending_.takeFirst(), cause));
    fetchNext();
}

void Downloader::stop() {
    storing_.cancel();
    pending_.resize(1);
    fail(tr("It was cancelled"));
}

} // namespace studio
