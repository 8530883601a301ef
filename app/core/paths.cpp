#include "core/paths.h"

#include <QDir>
#include <QFileInfo>
#include <QStringList>

namespace studio {

bool isVirtualPath(const QString& path) {
    return path.startsWith(QLatin1String(":/"));
}

QString canonicalPath(const QString& path) {
    if (isVirtualPath(path)) {
        return QDir::cleanPath(path);
    }
    const QFileInfo file(path);
    const QString existing = file.canonicalFilePath();
    if (!existing.isEmpty()) {
        return existing;
    }
    const QString folder = file.absoluteDir().canonicalPath();
    return QDir::cleanPath(folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName()));
}

bool hasSchemaSuffix(const QString& path) {
    return QStringList{".xsd", ".dtd", ".xsc"}.contains(path.right(4), Qt::CaseInsensitive);
}

QString fileName(const QString& path) {
    return QFileInfo(path).fileName();
}

} // namespace studio
