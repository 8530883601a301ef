#pragma once

#include <QString>

namespace studio {

/// Bundled examples and untitled documents have no place on disk. Their paths start with ":/".
bool isVirtualPath(const QString& path);

/// One absolute spelling for all the paths that lead to the same file, which need not exist.
QString canonicalPath(const QString& path);

/// Whether the name ends in ".xsd", ".dtd" or ".xsc".
bool hasSchemaSuffix(const QString& path);

/// The last part of a path.
QString fileName(const QString& path);

} // namespace studio
