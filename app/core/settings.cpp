#include "core/settings.h"

#include <QFileInfo>
#include <QSettings>

#include <algorithm>

namespace studio {

namespace {

constexpr qsizetype mostRecentFiles = 10;

/// In the order of Theme::Mode.
QStringList themeNames() {
    return {QStringLiteral("system"), QStringLiteral("light"), QStringLiteral("dark")};
}

/// The format stores these views by their positions here, and any other by its id.
QStringList numberedViews() {
    return {QStringLiteral("text"), QStringLiteral("diagram"), QStringLiteral("both")};
}

QString viewIdOf(const QString& stored) {
    bool isNumber = false;
    const int number = stored.toInt(&isNumber);
    return isNumber ? numberedViews().value(number) : stored;
}

QString storedFormOf(const QString& viewId) {
    const qsizetype number = numberedViews().indexOf(viewId);
    return number >= 0 ? QString::number(number) : viewId;
}

QString keyOfLimit(std::string_view name) {
    return QString::fromStdString("limits/" + std::string(name));
}

xsd::Limits readLimits(const QSettings& store) {
    xsd::Limits limits;
    for (const std::string_view name : xsd::Limits::names()) {
        if (const qulonglong value = store.value(keyOfLimit(name)).toULongLong(); value > 0) {
            limits.set(name, value);
        }
    }
    return limits;
}

/// Only those that the user has changed, so that the others follow the defaults of later versions.
void writeLimits(QSettings& store, const xsd::Limits& limits) {
    store.remove("limits");
    for (const std::string_view name : xsd::Limits::names()) {
        if (const std::optional<std::size_t> value = limits.get(name); value && value != xsd::Limits().get(name)) {
            store.setValue(keyOfLimit(name), qulonglong{*value});
        }
    }
}

} // namespace

bool Settings::isForeign(const QSettings& store) {
    const bool holdsNoSetting = QFileInfo(store.fileName()).size() > 1 && store.allKeys().isEmpty();
    const int version = holdsNoSetting ? 0 : store.value("formatVersion", formatVersion).toInt();
    return version < 1 || version > formatVersion || store.status() == QSettings::FormatError;
}

Settings Settings::read(const QSettings& store) {
    Settings settings;
    if (isForeign(store)) {
        return settings;
    }
    const qsizetype theme = themeNames().indexOf(store.value("theme").toString());
    settings.theme = static_cast<Theme::Mode>(std::max<qsizetype>(theme, 0));
    settings.language = store.value("language").toString();
    settings.zoom = store.value("editor/zoom").toInt();
    settings.wordWrap = store.value("editor/wordWrap").toBool();
    settings.recentFiles = store.value("recentFiles").toStringList();
    settings.limits = readLimits(store);
    settings.allowedFolders = store.value("allowedFolders").toStringList();
    settings.project = store.value("session/project").toString();
    for (int index = 1; index <= store.value("session/files/size").toInt(); ++index) {
        const auto value = [&](const char* key) {
            return store.value(QStringLiteral("session/files/%1/%2").arg(index).arg(QLatin1String(key)));
        };
        settings.openFiles.append({value("path").toString(), value("caret").toULongLong(), value("side").toInt(),
                                   viewIdOf(value("view").toString())});
    }
    settings.geometry = store.value("window/geometry").toByteArray();
    settings.layout = store.value("window/layout").toByteArray();
    return settings;
}

void Settings::write(QSettings& store) const {
    if (isForeign(store)) {
        return;
    }
    store.setValue("formatVersion", formatVersion);
    store.setValue("theme", themeNames().at(static_cast<qsizetype>(theme)));
    store.setValue("language", language);
    store.setValue("editor/zoom", zoom);
    store.setValue("editor/wordWrap", wordWrap);
    store.setValue("recentFiles", recentFiles);
    writeLimits(store, limits);
    store.setValue("allowedFolders", allowedFolders);
    store.remove("session");
    store.setValue("session/project", project);
    store.beginWriteArray("session/files");
    for (int index = 0; index < openFiles.size(); ++index) {
        store.setArrayIndex(index);
        store.setValue("path", openFiles[index].path);
        store.setValue("caret", openFiles[index].caret);
        store.setValue("side", openFiles[index].side);
        store.setValue("view", storedFormOf(openFiles[index].view));
    }
    store.endArray();
    store.setValue("window/geometry", geometry);
    store.setValue("window/layout", layout);
}

void Settings::addRecentFile(const QString& path) {
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, mostRecentFiles);
}

} // namespace studio
