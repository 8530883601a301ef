#pragma once

#include "xsd/source.h"

#include <QString>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace studio {

using SharedSource = std::shared_ptr<const xsd::Source>;

/// How a document is stored. Line endings are not part of this: the text keeps its own, mixed ones too.
struct FileFormat {
    std::string encoding = "UTF-8";
    bool byteOrderMark = false;
};

struct FileContent {
    std::string bytes;
    /// Why there are no bytes, as a clause: "No such file or directory". Empty on success.
    QString error;
};

/// Tells one state of a file from the next without reading it.
struct FileStamp {
    qint64 modified = 0;
    qint64 size = 0;

    bool operator==(const FileStamp&) const = default;
};

/// A file as it was read.
struct StoredText {
    /// Null if there is an error.
    SharedSource source;
    std::optional<FileStamp> stamp;
    QString error;
};

/// Nothing if there is no such file.
std::optional<FileStamp> stampOf(const QString& path);

FileContent readFile(const QString& path);
/// Reads and decodes. It may be called on any thread.
StoredText readText(const QString& path);

/// Replaces the file in one step, so that a failure leaves the old one whole. Returns why it failed, or nothing.
/// `head` goes before the bytes.
QString writeFile(const QString& path, std::string_view bytes, std::string_view head = {});

FileFormat formatOf(const xsd::Source& source);

/// Whether the start of the decoded text holds characters that no text file has.
bool looksBinary(const xsd::Source& source);

/// The name in the XML declaration; empty if there is none.
std::string declaredEncoding(std::string_view text);

/// The bytes to save. It is an error if the encoding cannot hold one of the characters.
FileContent encodeText(const xsd::Source& source, const FileFormat& format);

} // namespace studio
