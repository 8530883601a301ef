#include "xml/files.h"

#include "platform/mapping.h"
#include "support/source_storage.h"
#include "xml/encoding.h"

namespace xsd {
namespace {

/// Smaller files are read, which leaves them safe from being rewritten by another program while they are in use.
constexpr std::size_t smallestMappedFile = 4 * 1024 * 1024;

class MappedStorage final : public SourceStorage {
public:
    explicit MappedStorage(std::unique_ptr<platform::Mapping> mapping) : mapping_(std::move(mapping)) {
        decoding.byteOrderMark = mapping_->bytes().starts_with(xml::utf8ByteOrderMark);
    }

    std::string_view text() const override {
        return mapping_->bytes().substr(decoding.byteOrderMark ? xml::utf8ByteOrderMark.size() : 0);
    }
    void release(Span span) const override { mapping_->release(span.begin, span.end); }
    bool isMapped() const override { return true; }
    bool hasChanged() const override { return mapping_->hasChanged(); }
    bool isCutShort() const override { return mapping_->isCutShort(); }

private:
    std::unique_ptr<platform::Mapping> mapping_;
};

ReadResult mapOrCopy(const platform::InputFile& file, const std::string& path) {
    if (!file.error() && file.expectedSize() >= smallestMappedFile) {
        std::unique_ptr<platform::Mapping> mapping = platform::Mapping::of(file, SourceStorage::padding);
        if (mapping && xml::startsAsUtf8(mapping->bytes())) {
            return {std::make_shared<Source>(path, std::make_unique<MappedStorage>(std::move(mapping)))};
        }
    }
    return xml::copyOf(file, path);
}

} // namespace

ReadResult xml::copyOf(const platform::InputFile& file, const std::string& path) {
    if (file.error()) {
        return {nullptr, file.error().message()};
    }
    const std::size_t expectedSize = file.expectedSize();
    // The room for the padding also lets the read that finds the end do without growing.
    std::string bytes = roomForText(expectedSize);
    if (const std::error_code error = file.readToEnd(bytes)) {
        return {nullptr, error.message()};
    }
    // Files that the system makes up, as in /sys, hold less than their size says, but that size stays.
    if (bytes.size() < expectedSize && file.stamp().value_or(platform::FileStamp()).size != expectedSize) {
        return changedFile();
    }
    return {Source::fromBytes(path, std::move(bytes))};
}

ReadResult xml::changedFile() {
    return {nullptr, "The file changed while it was being read"};
}

ReadResult xml::detachedFromFile(ReadResult read) {
    if (!read.source || !read.source->storage().isMapped()) {
        return read;
    }
    const Source& mapped = *read.source;
    std::string text = roomForText(mapped.text().size());
    constexpr std::size_t step = smallestMappedFile;
    for (std::size_t begin = 0; begin < mapped.text().size(); begin += step) {
        text += mapped.text().substr(begin, step);
        mapped.storage().release({begin, begin + step});
    }
    if (mapped.storage().hasChanged()) {
        return changedFile();
    }
    auto storage = std::make_unique<MemoryStorage>(std::move(text));
    storage->decoding = mapped.storage().decoding;
    return {std::make_shared<Source>(mapped.path(), std::move(storage))};
}

ReadResult FileResolver::read(const std::string& path) const {
    // A device may never end. Pipes are let through, for the sake of the shell's <(command).
    if (platform::statusOf(path).kind == platform::FileStatus::Kind::Device) {
        return {nullptr, "Is a device"};
    }
    return mapOrCopy(platform::InputFile(path), path);
}

std::string FileResolver::canonicalPath(const std::string& path) const {
    return platform::canonicalPath(path);
}

ReadResult readStandardInput() {
    return mapOrCopy(platform::InputFile::standardInput(), "-");
}

} // namespace xsd
