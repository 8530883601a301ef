#include "xml/files.h"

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

private:
    std::unique_ptr<platform::Mapping> mapping_;
};

ReadResult mapOrCopy(const platform::InputFile& file, const std::string& path) {
    if (!file.error() && file.expectedSize() >= smallestMappedFile) {
        std::unique_ptr<platform::Mapping> mapping = file.map(SourceStorage::padding);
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
    // The room for the padding also lets the read that finds the end do without growing.
    std::string bytes = roomForText(file.expectedSize());
    if (const std::error_code error = file.readToEnd(bytes)) {
        return {nullptr, error.message()};
    }
    return {Source::fromBytes(path, std::move(bytes))};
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
