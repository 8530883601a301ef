#pragma once

#include "core/analysis.h"
#include "core/text_file.h"

#include <QObject>

#include <cstdint>
#include <functional>

namespace studio {

/// One open file. Its text lives in an editor, from which a copy is taken only when someone needs it.
class Document : public QObject {
    Q_OBJECT

public:
    using TextReader = std::function<std::string()>;

    Document(DocumentId id, const xsd::workspace::StoredText& stored);

    DocumentId id() const { return id_; }
    /// Canonical, and the same as the path of source().
    const QString& path() const { return path_; }
    QString name() const;
    /// False for an untitled document and a bundled example.
    bool isOnDisk() const;
    /// Its encoding, and its state on disk.
    const xsd::workspace::TextFile& file() const { return file_; }
    /// Grows with each edit.
    std::uint64_t revision() const { return revision_; }
    /// Whether closing it would lose anything: it has been edited, or its file has been deleted.
    bool isModified() const { return modified_ || isDeleted_; }
    bool isDeleted() const { return isDeleted_; }
    /// A guess from the name, until the analysis has seen the content.
    Role role() const { return role_; }
    /// The binding that the user asked for. Without one, analysis looks for a schema.
    const Binding& requestedBinding() const { return binding_; }

    /// The text at this revision.
    const SharedSource& source();

    /// The size of the text when it was last taken. Unlike source(), this costs nothing.
    std::size_t recentSize() const { return source_->text().size(); }
    /// Says where the text is to be had after noteEdit().
    void setTextReader(TextReader reader) { reader_ = std::move(reader); }
    void noteEdit();
    void setModified(bool modified);
    /// Looks whether the file has been deleted, or is back.
    void checkExistence();
    /// Says that the text stems from that state of the file, so that a later one is not overwritten unasked.
    void setOrigin(const xsd::workspace::FileStamp& stamp) { file_.setStamp(stamp); }
    void setRole(Role role);
    void requestBinding(Binding binding);

    /// Saves under `path`, which becomes the document's path. Returns why that failed, or nothing.
    QString saveAs(const QString& path);
    /// Replaces the text with what the file holds now. Returns why that failed, or nothing.
    QString reload();

signals:
    void edited();
    void bindingChanged();
    void pathChanged(const QString& previousPath);
    /// The name, role, format or modified mark changed.
    void stateChanged();
    void saved();
    /// source() is new, and the editor is to take its text.
    void reloaded();

private:
    DocumentId id_;
    QString path_;
    SharedSource source_;
    xsd::workspace::TextFile file_;
    TextReader reader_;
    std::uint64_t revision_ = 0;
    std::uint64_t sourceRevision_ = 0;
    bool modified_ = false;
    bool isDeleted_ = false;
    Role role_ = Role::Instance;
    Binding binding_;
};

} // namespace studio
