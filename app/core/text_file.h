#pragma once

#include "workspace/text_file.h"

#include <QString>

/// The workspace's reading and writing of files, extended to those that are bundled with the program.
namespace studio {

struct FileContent {
    std::string bytes;
    /// Why there are no bytes, as a clause: "No such file or directory". Empty on success.
    QString error;
};

/// For the program's own files, which are not decoded.
FileContent readFile(const QString& path);

/// Reads and decodes a document. It may be called on any thread.
xsd::workspace::StoredText readText(const QString& path);

/// A failure leaves the old content whole. Returns why it failed, or nothing.
QString writeFile(const QString& path, std::string_view bytes);

/// The resolver of all that the window reads and that is not open.
class DiskAndBundledFiles final : public xsd::workspace::DiskFiles {
public:
    xsd::ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override;
};

} // namespace studio
