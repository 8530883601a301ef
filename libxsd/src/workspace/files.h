#pragma once

#include "platform/files.h"
#include "xsd/resolver.h"

#include <map>
#include <mutex>

/// The resolvers that a workspace stacks: the disk, the open texts in front of it, and a log of what was read.
namespace xsd::workspace {

using SharedSource = std::shared_ptr<const Source>;
using SourcesByPath = std::map<std::string, SharedSource>;
using platform::FileStamp;

/// The disk, for a program that runs long. A file that is still in use is read again only when it has changed.
/// Files are copied, not mapped, since another program may shorten one while a schema points into it.
class DiskFiles : public FileResolver {
public:
    ReadResult read(const std::string& path) const override;

private:
    struct Copy {
        FileStamp stamp;
        std::weak_ptr<const Source> source;
    };

    mutable std::mutex mutex_;
    mutable std::map<std::string, Copy> copies_;
};

/// The disk, for a command line, which may name pipes as the shell's <(command) does. A pipe gives its text only
/// once, so that is kept.
class FilesAndPipes final : public FileResolver {
public:
    ReadResult read(const std::string& path) const override;

private:
    mutable std::mutex mutex_;
    mutable std::map<std::string, ReadResult> pipes_;
};

/// Puts texts in front of another resolver. Every source that it gives is named by its canonical path.
class OverlayResolver final : public Resolver {
public:
    OverlayResolver(SourcesByPath texts, std::shared_ptr<const Resolver> behind)
        : texts_(std::move(texts)), behind_(std::move(behind)) {}

    ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override { return behind_->canonicalPath(path); }

private:
    SourcesByPath texts_;
    std::shared_ptr<const Resolver> behind_;
};

/// Notes what a piece of work reads, so that it is done again only when one of those files changes.
class ReadLog final : public Resolver {
public:
    explicit ReadLog(std::shared_ptr<const Resolver> files) : files_(std::move(files)) {}

    ReadResult read(const std::string& path) const override;
    std::string canonicalPath(const std::string& path) const override { return files_->canonicalPath(path); }

    /// A file that could not be read has a null source.
    SourcesByPath reads() const;

private:
    std::shared_ptr<const Resolver> files_;
    mutable std::mutex mutex_;
    mutable SourcesByPath reads_;
};

/// Whether each of the paths would give the same text again, or fail again.
bool areCurrent(const SourcesByPath& reads, const Resolver& files);

} // namespace xsd::workspace
