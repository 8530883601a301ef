#pragma once

#include "documents/document.h"

#include <QObject>
#include <QStringList>

#include <functional>
#include <map>
#include <vector>

class QMenu;

namespace studio {

class Commands;
class DocumentManager;
class EditorArea;
class MessageBar;
struct Settings;

/// Opens, saves and closes documents, with the dialogs and prompts that this takes.
class FileCommands : public QObject {
    Q_OBJECT

public:
    using WhenOpen = std::function<void(Document&)>;

    FileCommands(DocumentManager& documents, EditorArea& area, MessageBar& messages, Settings& settings,
                 Commands& commands);

    /// Lets a feature open the files whose names end so, instead of a tab.
    void addOpener(const QString& suffix, std::function<void(const QString& path)> opener);

    /// Shows the file's tab, and then calls `whenOpen`: at once, or for a large file when it has been read. If the
    /// file cannot be opened, a message says why.
    void open(const QString& path, const WhenOpen& whenOpen = {});
    /// The same at the user's own request, so the file counts as recent, and may be one for an opener.
    void openChosen(const QString& path, const WhenOpen& whenOpen = {});
    void openAllChosen(const QStringList& paths);
    void openExample();

    /// Asks what to do with unsaved edits. False if the user cancels or saving fails.
    bool confirmClosing(const std::vector<Document*>& documents);

    /// Where a file dialog should start.
    QString startFolder() const;

private:
    void addOpeningCommands(Commands& commands);
    void addExamples(Commands& commands);
    void addSavingCommands(Commands& commands);
    void openBundled(const QString& schema, const QString& instance);
    void show(Document& document, const WhenOpen& whenOpen);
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
    void fillRecentMenu(QMenu& menu);

    DocumentManager& documents_;
    EditorArea& area_;
    MessageBar& messages_;
    Settings& settings_;
    /// By suffix, in lower case.
    std::map<QString, std::function<void(const QString&)>> openers_;
};

} // namespace studio
