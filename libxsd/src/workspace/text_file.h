#pragma once

#include "workspace/files.h"
#include "xsd/diagnostic.h"

#include <optional>

/// Reading and saving the files that a user edits. An error is a sentence without its full stop; it is empty on
/// success.
namespace xsd::workspace {

struct StoredText {
    /// Null if there is an error.
    SharedSource source;
    /// Nothing for a text that is not on disk.
    std::optional<FileStamp> stamp;
    Message error;
};

/// Reads and decodes an ordinary file of up to 1 GiB.
StoredText readText(const std::string& path);

/// Whether the start of the decoded text holds characters that no text file has.
bool looksBinary(const Source& source);

/// Makes the parts the content of a file. A failure leaves the old content whole.
Message writeFile(const std::string& path, std::initializer_list<std::string_view> parts);

/// The same for what a job has made, which need not wait for the disk.
Message writeGeneratedFile(const std::string& path, std::string_view text);

/// How a document is stored. Line endings are not part of this: the text keeps its own, mixed ones too.
struct FileFormat {
    std::string encoding = "UTF-8";
    bool byteOrderMark = false;
};

/// What must be remembered of a file in order to save it as it was read, and to notice the writes of other programs.
class TextFile {
public:
    explicit TextFile(const StoredText& stored);

    const FileFormat& format() const { return format_; }
    /// Nothing if there is no such file now.
    std::optional<FileStamp> presentStamp() const;
    /// Whether another program has written the file since it was read or saved.
    bool isChangedOnDisk() const;
    /// Whether it was on disk, and no longer is.
    bool isDeleted() const { return stamp_ && !presentStamp(); }

    /// The state of the file from which the text stems. Nothing if it has never been on disk.
    const std::optional<FileStamp>& stamp() const { return stamp_; }
    /// For a text that stems from an earlier state than the one that was read, as after a crash.
    void setStamp(const FileStamp& stamp) { stamp_ = stamp; }

    /// From then on, this stands for the file at `path`. A character that the encoding cannot hold is an error.
    Message save(const Source& text, const std::string& path);

private:
    FileFormat formatFor(const Source& text) const;

    std::string path_;
    FileFormat format_;
    std::string declaredEncoding_;
    std::optional<FileStamp> stamp_;
};

} // namespace xsd::workspace
