#pragma once

#include <QStringList>

#include <string>
#include <vector>

namespace studio {

/// Bundled examples and untitled documents have no place on disk. Their paths start with ":/".
bool isVirtualPath(const QString& path);

/// One absolute spelling for all the paths that lead to the same file, which need not exist. An address with a
/// scheme stays as it is.
QString canonicalPath(const QString& path);

/// The last part of a path.
QString fileName(const QString& path);

/// libxsd takes and gives paths as UTF-8.
std::vector<std::string> canonicalPaths(const QStringList& paths);
QStringList toQStrings(const std::vector<std::string>& strings);
std::vector<std::string> toStdStrings(const QStringList& strings);

} // namespace studio
