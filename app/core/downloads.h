#pragma once

#include <QDir>
#include <QNetworkAccessManager>
#include <QPointer>
#include <QSet>
#include <QUrl>

#include <deque>

namespace xsd::xml {
struct Element;
}

namespace studio {

/// Fetches schemas into a folder whose catalog maps their addresses to the copies.
class Downloads : public QObject {
    Q_OBJECT

public:
    struct Limits {
        qint64 bytes = 50'000'000;
        int milliseconds = 30'000;
        int redirects = 5;
        qsizetype files = 2000;
    };

    explicit Downloads(const QString& folder) : folder_(folder) {}

    Limits limits;

    QString catalogPath() const { return folder_.filePath(QStringLiteral("catalog.xml")); }

    /// Also fetches what these name by relative locations, and nothing else.
    void start(const QStringList& addresses);
    void cancel();

signals:
    /// One sentence for each file that could not be had.
    void finished(const QStringList& failures);

private:
    struct Request {
        QUrl url;
        QString file;
    };

    void fetchNext();
    QString store(const Request& request, QNetworkReply& reply);
    void followLocations(const Request& request, const QUrl& base, const xsd::xml::Element& schema);
    QString addToCatalog(const Request& request) const;

    QDir folder_;
    QNetworkAccessManager network_;
    QPointer<QNetworkReply> reply_;
    std::deque<Request> pending_;
    QSet<QString> seen_;
    QStringList failures_;
};

} // namespace studio
