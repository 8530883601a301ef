#include "support/source_storage.h"
#include "xml/encoding.h"
#include "xsd/resolver.h"

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

namespace xsd {
namespace {

/// Smaller files are read, which leaves them safe from being rewritten by another program while they are in use.
constexpr std::size_t smallestMappedFile = 4 * 1024 * 1024;

class MappedStorage final : public SourceStorage {
public:
    /// Null if the file cannot be mapped, or is not UTF-8.
    static std::unique_ptr<MappedStorage> map(int file, std::size_t size) {
        // The file is laid over a larger stretch of zeros, which supplies the padding.
        void* zeros = mmap(nullptr, size + padding, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (zeros == MAP_FAILED) {
            return nullptr;
        }
        auto storage = std::make_unique<MappedStorage>(static_cast<char*>(zeros), size);
        if (mmap(zeros, size, PROT_READ, MAP_PRIVATE | MAP_FIXED, file, 0) == MAP_FAILED ||
            !xml::startsAsUtf8(storage->text())) {
            return nullptr;
        }
        storage->decoding.byteOrderMark = storage->text().starts_with(xml::utf8ByteOrderMark);
        return storage;
    }

    MappedStorage(char* mapping, std::size_t size) : mapping_(mapping), size_(size) {}
    MappedStorage(const MappedStorage&) = delete;
    MappedStorage& operator=(const MappedStorage&) = delete;
    ~MappedStorage() override { munmap(mapping_, size_ + padding); }

    std::string_view text() const override {
        return std::string_view(mapping_, size_).substr(decoding.byteOrderMark ? xml::utf8ByteOrderMark.size() : 0);
    }

    void release(Span span) const override {
        const auto pageSize = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
        const std::size_t begin = span.begin / pageSize * pageSize;
        const std::size_t end = std::min(span.end, size_) / pageSize * pageSize;
        if (begin < end) {
            madvise(mapping_ + begin, end - begin, MADV_DONTNEED);
        }
    }

private:
    char* mapping_;
    std::size_t size_;
};

ReadResult failure() {
    return {nullptr, std::generic_category().message(errno)};
}

ReadResult readToEnd(int file, const std::string& path, std::size_t expectedSize) {
    constexpr std::size_t leastStep = 64 * 1024;
    // With room for the padding, which also lets the read that finds the end do without growing.
    std::string bytes(expectedSize + SourceStorage::padding, '\0');
    for (std::size_t size = 0;;) {
        if (size == bytes.size()) {
            bytes.resize(size + std::max(size / 2, leastStep));
        }
        const ssize_t count = ::read(file, bytes.data() + size, bytes.size() - size);
        if (count > 0) {
            size += static_cast<std::size_t>(count);
        } else if (count == 0) {
            bytes.resize(size);
            return {Source::fromBytes(path, std::move(bytes))};
        } else if (errno != EINTR) {
            return failure();
        }
    }
}

ReadResult readOpenFile(int file, const std::string& path) {
    struct stat status{};
    if (fstat(file, &status) != 0) {
        return failure();
    }
    const auto size = S_ISREG(status.st_mode) ? static_cast<std::size_t>(status.st_size) : 0;
    if (size >= smallestMappedFile && lseek(file, 0, SEEK_CUR) == 0) {
        if (std::unique_ptr<MappedStorage> storage = MappedStorage::map(file, size)) {
            return {std::make_shared<Source>(path, std::move(storage))};
        }
    }
    return readToEnd(file, path, size);
}

class OpenFile {
public:
    explicit OpenFile(const std::string& path) : descriptor_(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() {
        if (descriptor_ >= 0) {
            close(descriptor_);
        }
    }

    int descriptor() const { return descriptor_; }

private:
    int descriptor_;
};

} // namespace

ReadResult FileResolver::read(const std::string& path) const {
    // A device may never end. Pipes are let through, for the sake of the shell's <(command).
    if (struct stat status{};
        stat(path.c_str(), &status) == 0 && (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode))) {
        return {nullptr, "Is a device"};
    }
    const OpenFile file(path);
    return file.descriptor() < 0 ? failure() : readOpenFile(file.descriptor(), path);
}

std::string FileResolver::canonicalPath(const std::string& path) const {
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(path, error);
    if (error) {
        return path;
    }
    const std::filesystem::path canonical = std::filesystem::weakly_canonical(absolute, error);
    return (error ? absolute.lexically_normal() : canonical).string();
}

ReadResult readStandardInput() {
    return readOpenFile(STDIN_FILENO, "-");
}

} // namespace xsd
