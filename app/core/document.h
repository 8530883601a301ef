#pragma once

#include "core/text_file.h"

#include <QObject>
#include <QStringList>

#include <cstdint>
#include <functional>

namespace studio {

using DocumentId = int;

enum class Role { Schema, Instance };

/// Why an instance is validated against its schema. Each takes precedence over those below it.
enum class BindingReason { Chosen, CommandLine, Project, Hints, OpenSchema, None };

struct Binding {
    /// The files that together form the schema.
    QStringList schemas;
    BindingReason reason = BindingReason::None;
    /// The stable key of the declaration or type by which the root is validated. Empty lets its name decide.
    std::string root;
};

/// One open file. Its text lives in an editor, from which a copy is taken only when someone needs it.
class Document : public QObject {
    Q_OBJECT

public:
    using TextReader = std::function<std::string()>;

    Document(DocumentId id, const StoredText& stored);

    DocumentId id() const { return id_; }
    /// Canonical, and the same as the path of source().
    const QString& path() const { return path_; }
    QString name() const;
    /// False for an untitled document and a bundled example.
    bool isOnDisk() const;
    const FileFormat& format() const { return format_; }
    /// Grows with each edit.
    std::uint64_t revision() const { return revision_; }
    bool isModified() const { return modified_; }
    /// Whether another program has written the file since it was read or saved here.
    bool isChangedOnDisk() const;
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
    void adopt(SharedSource source);
    FileFormat formatToSave();

    DocumentId id_;
    QString path_;
    SharedSource source_;
    FileFormat format_;
    std::string declaredEncoding_;
    std::optional<FileStamp> stamp_;
    TextReader reader_;
    std::uint64_t revision_ = 0;
    std::uint64_t sourceRevision_ = 0;
    bool modified_ = false;
    Role role_ = Role::Instance;
    Binding binding_;
};

} // namespace studio
