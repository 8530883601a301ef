#pragma once

#include "core/text_file.h"
#include "xsd/resolver.h"

#include <map>
#include <mutex>
#include <string>
#include <vector>

namespace studio {

/// Puts the text of open documents in front of the disk, and reads any other file again only when it has changed.
class SourceStore final : public xsd::Resolver {
public:
    void setBuffers(const std::vector<SharedSource>& buffers);
    /// Forgets the files that no schema holds any longer.
    void dropUnused();

    xsd::ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override;

private:
    struct DiskFile {
        SharedSource source;
        qint64 modified = 0;
        qint64 size = 0;
    };

    mutable std::mutex mutex_;
    std::map<std::string, SharedSource> buffers_;
    mutable std::map<std::string, DiskFile> files_;
};

/// Notes what a piece of work reads, or fails to read, so that it is done again only when one of those files changes.
class ReadLog final : public xsd::Resolver {
public:
    explicit ReadLog(const xsd::Resolver& files) : files_(files) {}

    xsd::ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override { return files_.canonicalPath(path); }

    bool isCurrent() const;

private:
    const xsd::Resolver& files_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, SharedSource> seen_;
};

} // namespace studio
