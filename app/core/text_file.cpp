#include "core/text_file.h"

#include "core/paths.h"
#include "core/wording.h"
#include "xml/encoding.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>

namespace studio {

namespace {

class TextFile {
    Q_DECLARE_TR_FUNCTIONS(TextFile)
};

/// An editor counts its bytes in an int.
constexpr qint64 largestFile = qint64{1} << 30;
constexpr std::size_t sampleSize = 65'536;

QString whyNotReadable(const QFileInfo& file) {
    if (!file.exists()) {
        return TextFile::tr("There is no such file");
    }
    if (file.isDir()) {
        return TextFile::tr("It is a folder");
    }
    if (!file.isFile()) {
        return TextFile::tr("It is not an ordinary file");
    }
    if (file.size() > largestFile) {
        return TextFile::tr("It is larger than 1 GiB, but xsdtool can validate it");
    }
    return {};
}

} // namespace

std::optional<FileStamp> stampOf(const QString& path) {
    const QFileInfo file(path);
    if (!file.isFile()) {
        return std::nullopt;
    }
    return FileStamp{file.lastModified().toMSecsSinceEpoch(), file.size()};
}

FileContent readFile(const QString& path) {
    if (const QString error = whyNotReadable(QFileInfo(path)); !error.isEmpty()) {
        return {{}, error};
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return {{}, file.errorString()};
    }
    const auto size = static_cast<std::size_t>(file.size());
    std::string bytes = xsd::roomForText(size);
    bytes.resize(size);
    const qint64 count = file.read(bytes.data(), static_cast<qint64>(bytes.size()));
    if (count < 0) {
        return {{}, file.errorString()};
    }
    bytes.resize(static_cast<std::size_t>(count));
    return {std::move(bytes), {}};
}

QString writeFile(const QString& path, std::string_view bytes, std::string_view head) {
    // The administrator may write to anything, but the mark still says what the file's owner wants.
    constexpr auto writable = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    if (const QFileInfo old(path); old.isFile() && !(old.permissions() & writable)) {
        return TextFile::tr("It is read-only");
    }
    QSaveFile file(path);
    const auto write = [&file](std::string_view part) {
        return part.empty() || file.write(part.data(), std::ssize(part)) == std::ssize(part);
    };
    // commit() flushes too, but it replaces the file even if that fails.
    if (!file.open(QIODevice::WriteOnly) || !write(head) || !write(bytes) || !file.flush() || !file.commit()) {
        return file.errorString();
    }
    return {};
}

FileFormat formatOf(const xsd::Source& source) {
    const xsd::Decoding& decoding = source.storage().decoding;
    return {decoding.encoding, decoding.byteOrderMark};
}

bool looksBinary(const xsd::Source& source) {
    const std::string_view sample = source.text().substr(0, sampleSize);
    // Markup with a stray NUL in it should open, so that the user can mend it.
    const std::size_t first = sample.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos || sample[first] == '<') {
        return false;
    }
    const auto controls = static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), [](char byte) {
        return static_cast<unsigned char>(byte) < ' ' && byte != '\t' && byte != '\n' && byte != '\r';
    }));
    return sample.find('\0') != std::string_view::npos || controls > sample.size() / 20;
}

StoredText readText(const QString& path) {
    // Taken first, so that a write during the reading shows as another change.
    StoredText stored{.stamp = stampOf(path)};
    try {
        FileContent content = readFile(path);
        stored.error = content.error;
        if (content.error.isEmpty()) {
            stored.source = xsd::Source::fromBytes(canonicalPath(path).toStdString(), std::move(content.bytes));
        }
    } catch (const std::bad_alloc&) {
        stored.error = TextFile::tr("There is not enough memory");
    }
    return stored;
}

std::string declaredEncoding(std::string_view text) {
    const std::optional<xsd::Span> name = xsd::xml::findDeclaredEncoding(text);
    return name ? std::string(text.substr(name->begin, name->size())) : std::string();
}

FileContent encodeText(const xsd::Source& source, const FileFormat& format) {
    xsd::xml::EncodedText encoded = xsd::xml::encode(source.text(), format.encoding, format.byteOrderMark);
    if (!encoded.failure) {
        return {std::move(encoded.bytes), {}};
    }
    const QString cause = wording(encoded.failure->message);
    const xsd::Position position = source.position(encoded.failure->span.begin);
    return {{}, TextFile::tr("Line %1, column %2: %3").arg(position.line).arg(position.column).arg(cause)};
}

} // namespace studio
