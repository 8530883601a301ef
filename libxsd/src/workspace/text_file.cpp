#include "workspace/text_file.h"

#include "support/message.h"
#include "support/text.h"
#include "xml/encoding.h"
#include "xml/files.h"

#include <algorithm>
#include <new>

namespace xsd::workspace {
namespace {

Message whyNotReadable(const platform::FileStatus& status) {
    // An editor counts its bytes in an int.
    constexpr std::uint64_t largestFile = std::uint64_t{1} << 30;
    using enum platform::FileStatus::Kind;
    if (status.kind == Folder) {
        return message("It is a folder");
    }
    if (status.kind == Device || status.kind == Pipe) {
        return message("It is not an ordinary file");
    }
    if (status.stamp.size > largestFile) {
        return message("It is larger than 1 GiB, but xsdtool can validate it");
    }
    return {};
}

std::string declaredEncodingOf(const Source& source) {
    const std::optional<Span> name = xml::findDeclaredEncoding(source.text());
    return name ? std::string(source.text(*name)) : std::string();
}

bool isControlByte(char byte) {
    return static_cast<unsigned char>(byte) < ' ' && byte != '\t' && byte != '\n' && byte != '\r';
}

std::string bytesOfFile(const std::string& path) {
    std::string bytes;
    const std::error_code error = platform::InputFile(path).readToEnd(bytes);
    return error ? std::string() : bytes;
}

Message writeUnlessReadOnly(const std::string& path, std::initializer_list<std::string_view> parts,
                            platform::Flush flush) {
    // The administrator may write to anything, but the mark still says what the file's owner wants.
    if (platform::statusOf(path).isReadOnly) {
        return message("It is read-only");
    }
    const std::error_code error = platform::writeFile(path, parts, flush);
    return error ? Message::verbatim(error.message()) : Message();
}

} // namespace

StoredText readText(const std::string& path) {
    // Taken first, so that a write during the reading shows as another change.
    const platform::FileStatus status = platform::statusOf(path);
    if (Message obstacle = whyNotReadable(status); !obstacle.empty()) {
        return {.error = std::move(obstacle)};
    }
    try {
        ReadResult read = xml::copyOf(platform::InputFile(path), path);
        return {std::move(read.source), status.stamp, Message::verbatim(std::move(read.error))};
    } catch (const std::bad_alloc&) {
        return {.error = message("There is not enough memory")};
    }
}

bool looksBinary(const Source& source) {
    constexpr std::size_t sampleSize = 65'536;
    const std::string_view sample = source.text().substr(0, sampleSize);
    // Markup with a stray NUL in it should open, so that the user can mend it.
    const std::size_t first = sample.find_first_not_of(" \t\r\n");
    if (first == npos || sample[first] == '<') {
        return false;
    }
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(sample, isControlByte));
    return sample.find('\0') != npos || controls > sample.size() / 20;
}

Message writeFile(const std::string& path, std::initializer_list<std::string_view> parts) {
    return writeUnlessReadOnly(path, parts, platform::Flush::Now);
}

Message writeGeneratedFile(const std::string& path, std::string_view text) {
    return writeUnlessReadOnly(path, {text}, platform::Flush::Later);
}

TextFile::TextFile(const StoredText& stored)
    : path_(stored.source->path()),
      format_{stored.source->storage().decoding.encoding, stored.source->storage().decoding.byteOrderMark},
      declaredEncoding_(declaredEncodingOf(*stored.source)),
      stamp_(stored.stamp) {}

std::optional<FileStamp> TextFile::presentStamp() const {
    return stamp_ ? platform::stampOf(path_) : std::nullopt;
}

bool TextFile::isChangedOnDisk() const {
    const std::optional<FileStamp> now = presentStamp();
    return now && now != stamp_;
}

Message TextFile::save(const Source& text, const std::string& path) {
    const FileFormat format = formatFor(text);
    xml::EncodedText encoded = xml::encode(text.text(), format.encoding, format.byteOrderMark);
    if (encoded.failure) {
        const Position at = text.position(encoded.failure->span.begin);
        return message("Line %1, column %2: %3", at.line, at.column, encoded.failure->message);
    }
    if (stamp_ && format.encoding == format_.encoding && xml::isLegacyEncoding(format.encoding)) {
        encoded.bytes = xml::keepSpellings(encoded.bytes, bytesOfFile(path_), format.encoding);
    }
    if (Message error = writeFile(path, {encoded.bytes}); !error.empty()) {
        return error;
    }
    path_ = path;
    format_ = format;
    declaredEncoding_ = declaredEncodingOf(text);
    stamp_ = platform::stampOf(path);
    return {};
}

/// A file must be stored as its declaration says, so editing the declaration is how the encoding is changed.
FileFormat TextFile::formatFor(const Source& text) const {
    const std::string declared = declaredEncodingOf(text);
    const auto declares = [name = asciiLowercase(declared)](std::string_view other) {
        return name == asciiLowercase(other);
    };
    const bool needsNoDeclaration = format_.byteOrderMark && declared.empty();
    if (declares(declaredEncoding_) || declares(format_.encoding) || needsNoDeclaration) {
        return format_;
    }
    return {declared.empty() ? "UTF-8" : declared, declares("UTF-16") || declares("UTF-32")};
}

} // namespace xsd::workspace
