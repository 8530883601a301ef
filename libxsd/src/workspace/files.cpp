#include "workspace/files.h"

#include "workspace/text_file.h"

#include <algorithm>

namespace xsd::workspace {
namespace {

/// Opening a file, or undoing an edit, gives a new source with the old text.
bool haveSameText(const SharedSource& left, const SharedSource& right) {
    return left == right || (left && right && left->text() == right->text());
}

} // namespace

ReadResult DiskFiles::read(const std::string& path) const {
    const std::optional<FileStamp> stamp = platform::stampOf(path);
    std::unique_lock lock(mutex_);
    const auto known = copies_.find(path);
    if (known != copies_.end() && known->second.stamp == stamp) {
        if (SharedSource source = known->second.source.lock()) {
            return {std::move(source)};
        }
    }
    lock.unlock();
    const StoredText stored = readText(path);
    if (!stored.source) {
        return {nullptr, stored.error.text()};
    }
    lock.lock();
    copies_[path] = {stored.stamp.value_or(FileStamp()), stored.source};
    return {stored.source};
}

ReadResult FilesAndPipes::read(const std::string& path) const {
    if (platform::statusOf(path).kind != platform::FileStatus::Kind::Pipe) {
        return FileResolver::read(path);
    }
    const std::lock_guard lock(mutex_);
    const auto [pipe, isNew] = pipes_.try_emplace(canonicalPath(path));
    if (isNew) {
        pipe->second = FileResolver::read(path);
    }
    return pipe->second;
}

ReadResult OverlayResolver::read(const std::string& path) const {
    const std::string canonical = canonicalPath(path);
    const auto text = texts_.find(canonical);
    return text != texts_.end() ? ReadResult{text->second} : behind_->read(canonical);
}

ReadResult ReadLog::read(const std::string& path) const {
    ReadResult result = files_->read(path);
    const std::lock_guard lock(mutex_);
    reads_.emplace(path, result.source);
    return result;
}

SourcesByPath ReadLog::reads() const {
    const std::lock_guard lock(mutex_);
    return reads_;
}

bool areCurrent(const SourcesByPath& reads, const Resolver& files) {
    return std::ranges::all_of(
        reads, [&files](const auto& read) { return haveSameText(read.second, files.read(read.first).source); });
}

} // namespace xsd::workspace
