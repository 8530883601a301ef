#include "core/paths.h"

#include "xsd/resolver.h"

#include <QDir>
#include <QFileInfo>

namespace studio {

bool isVirtualPath(const QString& path) {
    return path.startsWith(QLatin1String(":/"));
}

QString canonicalPath(const QString& path) {
    if (isVirtualPath(path)) {
        return QDir::cleanPath(path);
    }
    if (path.contains(QLatin1String("://")) || path.startsWith(QLatin1String("urn:"))) {
        return path;
    }
    return QString::fromStdString(xsd::FileResolver().canonicalPath(path.toStdString()));
}

QString fileName(const QString& path) {
    return QFileInfo(path).fileName();
}

std::vector<std::string> canonicalPaths(const QStringList& paths) {
    std::vector<std::string> canonical;
    for (const QString& path : paths) {
        canonical.push_back(canonicalPath(path).toStdString());
    }
    return canonical;
}

QStringList toQStrings(const std::vector<std::string>& strings) {
    QStringList converted;
    for (const std::string& string : strings) {
        converted.append(QString::fromStdString(string));
    }
    return converted;
}

std::vector<std::string> toStdStrings(const QStringList& strings) {
    std::vector<std::string> converted;
    for (const QString& string : strings) {
        converted.push_back(string.toStdString());
    }
    return converted;
}

} // namespace studio
