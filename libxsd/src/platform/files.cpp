#include "platform/files.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <filesystem>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace xsd::platform {
namespace {

FileStatus::Kind kindOf(mode_t mode) {
    if (S_ISREG(mode)) {
        return FileStatus::Kind::Ordinary;
    }
    if (S_ISDIR(mode)) {
        return FileStatus::Kind::Folder;
    }
    return S_ISCHR(mode) || S_ISBLK(mode) ? FileStatus::Kind::Device : FileStatus::Kind::Pipe;
}

FileStamp stampFrom(const struct stat& status) {
    const std::int64_t modified = status.st_mtim.tv_sec * std::int64_t{1'000'000'000} + status.st_mtim.tv_nsec;
    return {modified, static_cast<std::uint64_t>(status.st_size)};
}

} // namespace

FileStatus statusOf(const std::string& path) {
    struct stat status{};
    if (stat(path.c_str(), &status) != 0) {
        return {};
    }
    const bool isReadOnly = (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0;
    return {kindOf(status.st_mode), stampFrom(status), isReadOnly};
}

std::optional<FileStamp> stampOf(const std::string& path) {
    const FileStatus status = statusOf(path);
    return status.kind == FileStatus::Kind::Ordinary ? std::optional(status.stamp) : std::nullopt;
}

std::string canonicalPath(const std::string& path) {
    // For a file that exists, this takes half the system calls.
    std::array<char, PATH_MAX> resolved;
    if (realpath(path.c_str(), resolved.data()) != nullptr) {
        return resolved.data();
    }
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(path, error);
    if (error) {
        return path;
    }
    const std::filesystem::path canonical = std::filesystem::weakly_canonical(absolute, error);
    return (error ? absolute.lexically_normal() : canonical).string();
}

std::vector<std::string> namesInFolder(const std::string& folder) {
    std::vector<std::string> names;
    std::error_code error;
    std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error);
    for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        std::error_code ignored;
        if (!name.starts_with('.')) {
            names.push_back(entry->is_directory(ignored) ? name + '/' : name);
        }
    }
    std::ranges::sort(names, {}, [](std::string_view name) { return std::pair(name.ends_with('/'), name); });
    return names;
}

InputFile::InputFile(const std::string& path) : descriptor_(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)) {
    if (descriptor_ < 0) {
        error_ = {errno, std::generic_category()};
    }
}

InputFile InputFile::standardInput() {
    return InputFile(dup(STDIN_FILENO));
}

InputFile::~InputFile() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

std::size_t InputFile::expectedSize() const {
    struct stat status{};
    if (fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode) || lseek(descriptor_, 0, SEEK_CUR) != 0) {
        return 0;
    }
    return static_cast<std::size_t>(status.st_size);
}

std::optional<FileStamp> InputFile::stamp() const {
    struct stat status{};
    const bool isOrdinary = fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
    return isOrdinary ? std::optional(stampFrom(status)) : std::nullopt;
}

InputFile InputFile::duplicate() const {
    return InputFile(fcntl(descriptor_, F_DUPFD_CLOEXEC, 0));
}

std::error_code InputFile::readToEnd(std::string& bytes) const {
    constexpr std::size_t leastStep = 64 * 1024;
    bytes.resize(bytes.capacity());
    for (std::size_t size = 0;;) {
        if (size == bytes.size()) {
            bytes.resize(size + std::max(size / 2, leastStep));
        }
        const ssize_t count = read(descriptor_, bytes.data() + size, bytes.size() - size);
        if (count > 0) {
            size += static_cast<std::size_t>(count);
        } else if (count == 0) {
            bytes.resize(size);
            return {};
        } else if (errno != EINTR) {
            return {errno, std::generic_category()};
        }
    }
}

} // namespace xsd::platform
