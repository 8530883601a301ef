#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

/// Files as the operating system has them. Paths are UTF-8.
namespace xsd::platform {

/// Tells one state of a file from the next without reading it.
struct FileStamp {
    /// In nanoseconds since 1970.
    std::int64_t modified = 0;
    std::uint64_t size = 0;

    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

struct FileStatus {
    enum class Kind : std::uint8_t { Missing, Ordinary, Folder, Device, Pipe };

    Kind kind = Kind::Missing;
    FileStamp stamp;
    /// Its permissions let nobody write to it.
    bool isReadOnly = false;
};

/// Follows symbolic links.
FileStatus statusOf(const std::string& path);

/// Nothing unless the path leads to an ordinary file.
std::optional<FileStamp> stampOf(const std::string& path);

/// One absolute spelling for all the paths that lead to the same file, which need not exist.
std::string canonicalPath(const std::string& path);

/// Files first and then folders, each in the order of their names. A slash follows the name of a folder.
std::vector<std::string> namesInFolder(const std::string& folder);

/// A file that is open for reading.
class InputFile {
public:
    explicit InputFile(const std::string& path);
    static InputFile standardInput();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;
    ~InputFile();

    /// Why the file could not be opened, if it could not.
    std::error_code error() const { return error_; }
    /// 0 for a pipe, and for a file of which some has been read.
    std::size_t expectedSize() const;
    /// Its present state. Nothing unless it is an ordinary file.
    std::optional<FileStamp> stamp() const;
    /// The same file, for as long as the result lives.
    InputFile duplicate() const;
    int descriptor() const { return descriptor_; }
    /// Replaces `bytes` with the rest of the file. It fills the room that they have before it asks for more.
    std::error_code readToEnd(std::string& bytes) const;

private:
    explicit InputFile(int descriptor) : descriptor_(descriptor) {}

    int descriptor_;
    std::error_code error_;
};

/// Whether writing waits until the bytes are on the disk. That is too slow for thousands of files that can be made
/// again.
enum class Flush : std::uint8_t { Now, Later };

/// Makes the parts, one after another, the content of a file. A failure leaves the old content whole. The file keeps
/// its links, its owner and its permissions, and its folder need not be writable.
std::error_code writeFile(const std::string& path, std::initializer_list<std::string_view> parts,
                          Flush flush = Flush::Now);

} // namespace xsd::platform
