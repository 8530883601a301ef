#pragma once

#include <xsd/options.h>

#include <QMap>
#include <QStringList>

#include <optional>

namespace studio {

/// The files that belong together. Paths are canonical here, and relative in the file. docs/authoring.md has the
/// format.
struct Project {
    static constexpr int formatVersion = 1;

    /// Empty while no project is open.
    QString path;
    std::optional<xsd::Version> version;
    QStringList schemas;
    QStringList catalogs;
    /// Each instance with the files of its schema. With none, its hints or the root schemas decide.
    QMap<QString, QStringList> instances;
};

struct ProjectFile {
    Project project;
    /// A sentence that says why the file cannot be used; empty if it can.
    QString error;
};

bool isProjectPath(const QString& path);
ProjectFile readProject(const QString& path);
/// Returns why that failed, or nothing.
QString writeProject(const Project& project);

} // namespace studio
