#pragma once

#include "theme/theme.h"
#include "xsd/options.h"

#include <QByteArray>
#include <QStringList>

class QSettings;

namespace studio {

/// What the program remembers from one start to the next.
struct Settings {
    /// Raise it when a stored value changes its meaning.
    static constexpr int formatVersion = 1;

    Theme::Mode theme = Theme::Mode::System;
    /// Empty follows the system.
    QString language;
    int zoom = 0;
    bool wordWrap = false;
    QStringList recentFiles;
    QString project;
    xsd::Limits limits;
    QStringList allowedFolders;

    struct OpenFile {
        QString path;
        qulonglong caret = 0;
        /// Which side of the split.
        int side = 0;
        /// The id of a DocumentView.
        QString view;
    };
    QList<OpenFile> openFiles;

    QByteArray geometry;
    QByteArray layout;

    /// Whether the store is damaged or comes from a newer version. Such a store is neither read nor overwritten.
    static bool isForeign(const QSettings& store);
    static Settings read(const QSettings& store);
    void write(QSettings& store) const;

    void addRecentFile(const QString& path);
};

} // namespace studio
