#pragma once

#include "xsd/source.h"

#include <memory>
#include <string>

namespace xsd {

struct ReadResult {
    /// Null if the document could not be read.
    std::shared_ptr<const Source> source;
    /// Why not, as the system words it: "No such file or directory".
    std::string error;
};

/// libxsd reads every document through a resolver, and may call it from several threads at once.
class Resolver {
public:
    virtual ~Resolver() = default;

    /// `path` is UTF-8. Catalogs have been applied, and it is never a remote address.
    virtual ReadResult read(const std::string& path) const = 0;
    /// One absolute spelling for all the paths that lead to the same document.
    virtual std::string canonicalPath(const std::string& path) const = 0;
};

/// Reads local files. Derive from it to put unsaved text in front of the disk.
class FileResolver : public Resolver {
public:
    ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override;
};

/// Reads standard input to its end, as a document named "-".
ReadResult readStandardInput();

} // namespace xsd
