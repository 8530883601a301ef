#include "documents/document.h"

#include "core/paths.h"
#include "core/wording.h"

#include <utility>

namespace studio {

Document::Document(DocumentId id, const xsd::workspace::StoredText& stored)
    : id_(id),
      path_(QString::fromStdString(stored.source->path())),
      source_(stored.source),
      file_(stored),
      role_(xsd::workspace::hasSchemaSuffix(stored.source->path()) ? Role::Schema : Role::Instance) {}

QString Document::name() const {
    return fileName(path_);
}

bool Document::isOnDisk() const {
    return !isVirtualPath(path_);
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
    if (modified != modified_) {
        modified_ = modified;
        emit stateChanged();
    }
}

void Document::checkExistence() {
    if (file_.isDeleted() != isDeleted_) {
        isDeleted_ = !isDeleted_;
        emit stateChanged();
    }
}

void Document::setRole(Role role) {
    if (role != role_) {
        role_ = role;
        emit stateChanged();
    }
}

void Document::requestBinding(Binding binding) {
    binding_ = std::move(binding);
    binding_.schemas = canonicalPaths(toQStrings(binding_.schemas));
    emit bindingChanged();
}

QString Document::saveAs(const QString& path) {
    const QString newPath = canonicalPath(path);
    if (const xsd::Message error = file_.save(*source(), newPath.toStdString()); !error.empty()) {
        return wording(error);
    }
    modified_ = false;
    isDeleted_ = false;
    const QString previousPath = std::exchange(path_, newPath);
    if (path_ != previousPath) {
        source_ = xsd::Source::fromText(path_.toStdString(), std::string(source_->text()));
        emit pathChanged(previousPath);
    }
    emit saved();
    emit stateChanged();
    return {};
}

QString Document::reload() {
    const xsd::workspace::StoredText stored = readText(path_);
    if (!stored.source) {
        return wording(stored.error);
    }
    source_ = stored.source;
    file_ = xsd::workspace::TextFile(stored);
    sourceRevision_ = ++revision_;
    modified_ = false;
    isDeleted_ = false;
    emit reloaded();
    emit edited();
    emit stateChanged();
    return {};
}

} // namespace studio
