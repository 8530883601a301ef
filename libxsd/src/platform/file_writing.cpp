#include "platform/files.h"

#include <cerrno>
#include <filesystem>
#include <random>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace xsd::platform {
namespace {

using Parts = std::initializer_list<std::string_view>;

/// The system narrows these by the user's umask.
constexpr mode_t usualPermissions = 0666;
constexpr mode_t privatePermissions = 0600;
constexpr mode_t allPermissions = 07777;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

class OutputFile {
public:
    OutputFile(const std::string& path, int flags, mode_t permissions = usualPermissions)
        : descriptor_(open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY | flags, permissions)) {}
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile() {
        if (isOpen()) {
            close(descriptor_);
        }
    }

    bool isOpen() const { return descriptor_ >= 0; }

    std::error_code write(Parts parts) const {
        for (std::string_view rest : parts) {
            while (!rest.empty()) {
                const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
                if (count >= 0) {
                    rest.remove_prefix(static_cast<std::size_t>(count));
                } else if (errno != EINTR) {
                    return lastError();
                }
            }
        }
        return {};
    }

    /// Leaves nothing but the parts in an ordinary file.
    std::error_code overwrite(Parts parts, Flush flush) const {
        lseek(descriptor_, 0, SEEK_SET);
        if (const std::error_code error = write(parts)) {
            return error;
        }
        if (ftruncate(descriptor_, lseek(descriptor_, 0, SEEK_CUR)) != 0) {
            return lastError();
        }
        return flush == Flush::Later || fsync(descriptor_) == 0 ? std::error_code() : lastError();
    }

    bool takeOwnerAndPermissions(const struct stat& model) const {
        return fchown(descriptor_, model.st_uid, model.st_gid) == 0 &&
               fchmod(descriptor_, model.st_mode & allPermissions) == 0;
    }

private:
    int descriptor_;
};

/// A file that failed half way is removed, since there was none before.
std::error_code createFile(const std::string& path, Parts parts, Flush flush) {
    const OutputFile file(path, O_CREAT);
    if (!file.isOpen()) {
        return lastError();
    }
    const std::error_code error = file.overwrite(parts, flush);
    if (error) {
        unlink(canonicalPath(path).c_str());
    }
    return error;
}

/// Writes a draft beside the file and renames it, so that not even a crash leaves half a file.
/// Gives nothing if no draft can be made that has the file's owner.
std::optional<std::error_code> replaceByDraft(const std::string& path, const struct stat& old, Parts parts,
                                              Flush flush) {
    const std::string name = ".xsd-draft-" + std::to_string(std::random_device()());
    const std::string draftPath = std::filesystem::path(path).replace_filename(name).string();
    const OutputFile draft(draftPath, O_CREAT | O_EXCL, privatePermissions);
    if (!draft.isOpen()) {
        return std::nullopt;
    }
    std::optional<std::error_code> outcome;
    if (draft.takeOwnerAndPermissions(old)) {
        outcome = draft.overwrite(parts, flush);
    }
    const bool isWritten = outcome && !*outcome;
    if (isWritten && rename(draftPath.c_str(), path.c_str()) == 0) {
        return outcome;
    }
    unlink(draftPath.c_str());
    // A file that is mounted by itself can be written, but not replaced.
    return isWritten ? std::nullopt : outcome;
}

/// After a failure the old bytes go back into the room that they had, which a full disk still allows.
std::error_code replaceInPlace(const std::string& path, const OutputFile& file, Parts parts, Flush flush) {
    const InputFile input(path);
    std::string oldBytes;
    const bool canRestore = !input.error() && !input.readToEnd(oldBytes);
    const std::error_code error = file.overwrite(parts, flush);
    if (error && canRestore) {
        file.overwrite({oldBytes}, flush);
    }
    return error;
}

} // namespace

std::error_code writeFile(const std::string& path, Parts parts, Flush flush) {
    struct stat old{};
    if (stat(path.c_str(), &old) != 0) {
        return errno == ENOENT ? createFile(path, parts, flush) : lastError();
    }
    const OutputFile file(path, 0);
    if (!file.isOpen()) {
        return lastError();
    }
    if (!S_ISREG(old.st_mode)) {
        return file.write(parts);
    }
    // Renaming a draft would part the file from its other names.
    if (old.st_nlink == 1) {
        if (const std::optional<std::error_code> outcome = replaceByDraft(canonicalPath(path), old, parts, flush)) {
            return *outcome;
        }
    }
    return replaceInPlace(path, file, parts, flush);
}

} // namespace xsd::platform
