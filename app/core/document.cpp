#include "core/document.h"

#include "core/paths.h"
#include "xml/encoding.h"

#include <utility>

namespace studio {

Document::Document(DocumentId id, const StoredText& stored)
    : id_(id),
      path_(QString::fromStdString(stored.source->path())),
      stamp_(stored.stamp),
      role_(hasSchemaSuffix(path_) ? Role::Schema : Role::Instance) {
    adopt(stored.source);
}

QString Document::name() const {
    return fileName(path_);
}

bool Document::isOnDisk() const {
    return !isVirtualPath(path_);
}

bool Document::isChangedOnDisk() const {
    const std::optional<FileStamp> now = isOnDisk() ? stampOf(path_) : std::nullopt;
    return now && now != stamp_;
}

const SharedSource& Document::source() {
    if (sourceRevision_ != revision_ && reader_) {
        source_ = xsd::Source::fromText(path_.toStdString(), reader_());
        sourceRevision_ = revision_;
    }
    return source_;
}

void Document::noteEdit() {
    ++revision_;
    emit edited();
}

void Document::setModified(bool modified) {
    if (std::exchange(modified_, modified) != modified) {
        emit stateChanged();
    }
}

void Document::setRole(Role role) {
    if (std::exchange(role_, role) != role) {
        emit stateChanged();
    }
}

void Document::requestBinding(Binding binding) {
    for (QString& schema : binding.schemas) {
        schema = canonicalPath(schema);
    }
    binding_ = std::move(binding);
    emit bindingChanged();
}

QString Document::saveAs(const QString& path) {
    const FileFormat format = formatToSave();
    FileContent content = encodeText(*source(), format);
    if (content.error.isEmpty() && isOnDisk() && xsd::xml::isLegacyEncoding(format.encoding) &&
        format.encoding == format_.encoding) {
        content.bytes = xsd::xml::keepSpellings(content.bytes, readFile(path_).bytes, format.encoding);
    }
    QString error = content.error.isEmpty() ? writeFile(path, content.bytes) : content.error;
    if (!error.isEmpty()) {
        return error;
    }
    format_ = format;
    declaredEncoding_ = declaredEncoding(source_->text());
    modified_ = false;
    stamp_ = stampOf(path);
    const QString previousPath = std::exchange(path_, canonicalPath(path));
    if (path_ != previousPath) {
        source_ = xsd::Source::fromText(path_.toStdString(), std::string(source_->text()));
        emit pathChanged(previousPath);
    }
    emit saved();
    emit stateChanged();
    return {};
}

QString Document::reload() {
    const StoredText stored = readText(path_);
    if (!stored.source) {
        return stored.error;
    }
    stamp_ = stored.stamp;
    sourceRevision_ = ++revision_;
    modified_ = false;
    adopt(stored.source);
    emit reloaded();
    emit edited();
    emit stateChanged();
    return {};
}

void Document::adopt(SharedSource source) {
    source_ = std::move(source);
    format_ = formatOf(*source_);
    declaredEncoding_ = declaredEncoding(source_->text());
}

/// A file must be stored as its declaration says, so editing the declaration is how the encoding is changed.
FileFormat Document::formatToSave() {
    const QString declared = QString::fromStdString(declaredEncoding(source()->text()));
    const auto isSame = [&](const std::string& name) {
        return declared.compare(QString::fromStdString(name), Qt::CaseInsensitive) == 0;
    };
    const bool needsNoDeclaration = format_.byteOrderMark && declared.isEmpty();
    if (isSame(declaredEncoding_) || isSame(format_.encoding) || needsNoDeclaration) {
        return format_;
    }
    FileFormat format = format_;
    format.encoding = declared.isEmpty() ? "UTF-8" : declared.toStdString();
    format.byteOrderMark = isSame("UTF-16") || isSame("UTF-32");
    return format;
}

} // namespace studio
