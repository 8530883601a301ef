#pragma once

#include "core/document.h"

#include <QObject>
#include <QStringList>

#include <vector>

namespace studio {

class Commands;
class Document;
class EditorArea;
class MessageBar;
class Workspace;
struct Settings;

/// Opens, saves and closes documents, with the dialogs and prompts that this takes.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Workspace& workspace, EditorArea& area, MessageBar& messages, Settings& settings,
                const Commands& commands);

    /// Shows the file's tab. Null, with a message, if it cannot be opened.
    Document* open(const QString& path);
    /// The same at the user's own request, so the files count as recent.
    void openChosen(const QStringList& paths);
    void openExample();

    /// Asks what to do with unsaved edits. False if the user cancels or saving fails.
    bool confirmClosing(const std::vector<Document*>& documents);

    /// Takes in what other programs have written, but never at the cost of unsaved edits.
    void reloadChanged();

    /// Asks for the files of a schema, and opens and binds them to the current instance.
    void chooseSchema();

    /// Where a file dialog should start.
    QString startFolder() const;

signals:
    void projectChosen(const QString& path);

private:
    void create(Role role);
    void askAndOpen();
    bool save(Document& document);
    bool confirmOverwriting(const Document& document);
    bool saveAs(Document& document);
    bool saveTo(Document& document, const QString& path);
    void saveAll();
    void close(const std::vector<Document*>& documents);
    Document& current() const;
    QString fileFilter() const;
    void fillRecentMenu();
    void refresh();

    Workspace& workspace_;
    EditorArea& area_;
    MessageBar& messages_;
    Settings& settings_;
    const Commands& commands_;
};

} // namespace studio
