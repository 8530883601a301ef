#include "core/text_file.h"

#include "core/paths.h"
#include "core/wording.h"

#include <QFile>

namespace studio {

FileContent readFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return {{}, file.errorString()};
    }
    return {file.readAll().toStdString(), {}};
}

xsd::workspace::StoredText readText(const QString& path) {
    const std::string canonical = canonicalPath(path).toStdString();
    if (!isVirtualPath(path)) {
        return xsd::workspace::readText(canonical);
    }
    FileContent content = readFile(path);
    if (!content.error.isEmpty()) {
        return {.error = xsd::Message::verbatim(content.error.toStdString())};
    }
    return {xsd::Source::fromBytes(canonical, std::move(content.bytes))};
}

QString writeFile(const QString& path, std::string_view bytes) {
    return wording(xsd::workspace::writeFile(path.toStdString(), {bytes}));
}

xsd::ReadResult DiskAndBundledFiles::read(const std::string& path) const {
    if (!isVirtualPath(QString::fromStdString(path))) {
        return DiskFiles::read(path);
    }
    const xsd::workspace::StoredText stored = readText(QString::fromStdString(path));
    return {stored.source, stored.error.text()};
}

std::string DiskAndBundledFiles::canonicalPath(const std::string& path) const {
    return studio::canonicalPath(QString::fromStdString(path)).toStdString();
}

} // namespace studio
