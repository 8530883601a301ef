#include "core/source_store.h"

#include "core/paths.h"

#include <QDateTime>
#include <QFileInfo>

#include <algorithm>

namespace studio {

namespace {

/// Opening a file, or undoing an edit, gives a new source with the old text.
bool sameText(const SharedSource& left, const SharedSource& right) {
    return left == right || (left && right && left->text() == right->text());
}

} // namespace

void SourceStore::setBuffers(const std::vector<SharedSource>& buffers) {
    const std::lock_guard lock(mutex_);
    buffers_.clear();
    for (const SharedSource& buffer : buffers) {
        buffers_[buffer->path()] = buffer;
    }
}

void SourceStore::dropUnused() {
    const std::lock_guard lock(mutex_);
    std::erase_if(files_, [](const auto& file) { return file.second.source.use_count() == 1; });
}

xsd::ReadResult SourceStore::read(const std::string& path) const {
    const std::string key = canonicalPath(path);
    const QFileInfo info(QString::fromStdString(key));
    DiskFile file{nullptr, info.lastModified().toMSecsSinceEpoch(), info.size()};
    {
        const std::lock_guard lock(mutex_);
        if (const auto buffer = buffers_.find(key); buffer != buffers_.end()) {
            return {buffer->second, {}};
        }
        const auto known = files_.find(key);
        if (known != files_.end() && known->second.modified == file.modified && known->second.size == file.size) {
            return {known->second.source, {}};
        }
    }
    // Files are copied, not mapped: another program may shorten one while a schema still points into it.
    FileContent content = readFile(info.filePath());
    if (!content.error.isEmpty()) {
        return {nullptr, content.error.toStdString()};
    }
    file.source = xsd::Source::fromBytes(key, std::move(content.bytes));
    const std::lock_guard lock(mutex_);
    files_[key] = file;
    return {file.source, {}};
}

std::string SourceStore::canonicalPath(const std::string& path) const {
    return studio::canonicalPath(QString::fromStdString(path)).toStdString();
}

xsd::ReadResult ReadLog::read(const std::string& path) const {
    xsd::ReadResult result = files_.read(path);
    const std::lock_guard lock(mutex_);
    seen_.emplace(path, result.source);
    return result;
}

bool ReadLog::isCurrent() const {
    const std::lock_guard lock(mutex_);
    return std::all_of(seen_.begin(), seen_.end(),
                       [&](const auto& file) { return sameText(file.second, files_.read(file.first).source); });
}

} // namespace studio
