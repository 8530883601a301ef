#include "documents/file_commands.h"

#include "core/commands.h"
#include "core/message_bar.h"
#include "core/paths.h"
#include "core/prompt.h"
#include "core/settings.h"
#include "documents/document_manager.h"
#include "documents/editor_area.h"
#include "documents/large_file_opener.h"
#include "editor/editor.h"
#include "editor/long_lines.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>

namespace studio {

FileCommands::FileCommands(DocumentManager& documents, EditorArea& area, MessageBar& messages, Settings& settings,
                           Commands& commands)
    : documents_(documents), area_(area), messages_(messages), settings_(settings) {
    addOpeningCommands(commands);
    addExamples(commands);
    addSavingCommands(commands);
    connect(&area, &EditorArea::closeRequested, this, [this](Document* document) { close({document}); });
}

void FileCommands::addOpeningCommands(Commands& commands) {
    commands.add("file.new-schema", tr("&New Schema"))
        .in(menu::file, 110)
        .keys("Ctrl+N")
        .icon(Icon::New)
        .runs(this, [this] { create(Role::Schema); });
    commands.add("file.new-document", tr("New XML &Document"))
        .in(menu::file, 120)
        .keys("Ctrl+Shift+N")
        .runs(this, [this] { create(Role::Instance); });
    commands.add("file.open", tr("&Open…"))
        .in(menu::file, 140)
        .in(menu::toolBar, 110)
        .keys("Ctrl+O")
        .icon(Icon::Open)
        .runs(this, [this] { askAndOpen(); });
    QMenu* recent = commands.addMenu("file.recent", tr("Open &Recent"), menu::file, 150);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
}

void FileCommands::addExamples(Commands& commands) {
    commands.add("file.open-example", tr("Open the &Example")).in(menu::file, 160).runs(this, [this] {
        openExample();
    });
    commands.addMenu("file.older-examples", tr("Examples in Older &Languages"), menu::file, 170);
    const auto offer = [&](const QString& folder, const QString& schema, const QString& title) {
        commands.add("file.open-example." + folder.toStdString(), title)
            .in("file.older-examples", 110)
            .runs(this,
                  std::bind_front(&FileCommands::openBundled, this, folder + u'/' + schema, folder + "/memo.xml"));
    };
    offer("dtd", "memo.dtd", tr("DTD"));
    offer("xschema", "memo.xsc", tr("XSchema, 1998"));
    offer("may-1999", "memo.xsd", tr("Draft of May 1999"));
    offer("april-2000", "memo.xsd", tr("Draft of April 2000"));
    offer("october-2000", "memo.xsd", tr("Draft of October 2000"));
}

void FileCommands::addSavingCommands(Commands& commands) {
    const auto hasPage = [this] { return area_.currentPage() != nullptr; };
    commands.add("file.save", tr("&Save"))
        .in(menu::file, 210)
        .in(menu::toolBar, 120)
        .keys("Ctrl+S")
        .icon(Icon::Save)
        .enabledIf(hasPage)
        .runs(this, [this] { save(current()); });
    commands.add("file.save-as", tr("Save &As…"))
        .in(menu::file, 220)
        .keys("Ctrl+Alt+S")
        .enabledIf(hasPage)
        .runs(this, [this] { saveAs(current()); });
    commands.add("file.save-all", tr("Save A&ll"))
        .in(menu::file, 230)
        .keys("Ctrl+Shift+S")
        .icon(Icon::SaveAll)
        .enabledIf(hasPage)
        .runs(this, [this] { saveAll(); });
    commands.add("file.close", tr("&Close"))
        .in(menu::file, 310)
        .in(menu::onTab, 120)
        .keys("Ctrl+W; Ctrl+F4")
        .enabledIf(hasPage)
        .runs(this, [this] { close({&current()}); });
    commands.add("file.close-all", tr("Close All &Tabs"))
        .in(menu::file, 320)
        .in(menu::onTab, 130)
        .keys("Ctrl+Shift+W")
        .enabledIf(hasPage)
        .runs(this, [this] { close(documents_.all()); });
}

void FileCommands::addOpener(const QString& suffix, std::function<void(const QString&)> opener) {
    openers_[suffix.toLower()] = std::move(opener);
}

void FileCommands::open(const QString& path, const WhenOpen& whenOpen) {
    const auto conclude = [this, whenOpen](const DocumentManager::Opened& opened) {
        if (opened.document != nullptr) {
            show(*opened.document, whenOpen);
        } else {
            messages_.report(opened.error);
        }
    };
    if (!LargeFileOpener::isNeededFor(path) || documents_.find(path) != nullptr) {
        conclude(documents_.open(path));
        return;
    }
    auto* opener = new LargeFileOpener(documents_, area_, path, this);
    connect(opener, &LargeFileOpener::finished, this, conclude);
    connect(opener, &LargeFileOpener::stopped, this,
            [this, path] { messages_.advise(tr("'%1' was not opened.").arg(fileName(path))); });
}

void FileCommands::show(Document& document, const WhenOpen& whenOpen) {
    DocumentPage& page = *area_.pageOf(&document);
    area_.activate(page);
    if (!LongLines::findIn(page.editor()).empty()) {
        messages_.advise(
            tr("'%1' has very long lines, which are shown only around the caret. Edit > Format breaks them up.")
                .arg(document.name()));
    }
    if (whenOpen) {
        whenOpen(document);
    }
}

/// The caret goes to the first empty line, where the writing starts.
void FileCommands::create(Role role) {
    Editor& editor = area_.pageOf(&documents_.create(role))->editor();
    const std::size_t gap = editor.snapshot().find("\n\n");
    editor.setCaret(gap != std::string::npos ? gap + 1 : editor.length());
}

void FileCommands::openChosen(const QString& path, const WhenOpen& whenOpen) {
    const auto opener = openers_.find(u'.' + QFileInfo(path).suffix().toLower());
    if (opener != openers_.end()) {
        settings_.addRecentFile(canonicalPath(path));
        opener->second(path);
        return;
    }
    open(path, [this, whenOpen](Document& document) {
        if (document.isOnDisk()) {
            settings_.addRecentFile(document.path());
        }
        if (whenOpen) {
            whenOpen(document);
        }
    });
}

void FileCommands::openAllChosen(const QStringList& paths) {
    messages_.dismiss();
    for (const QString& path : paths) {
        openChosen(path);
    }
}

void FileCommands::openExample() {
    openBundled(QStringLiteral("library.xsd"), QStringLiteral("library.xml"));
}

void FileCommands::openBundled(const QString& schema, const QString& instance) {
    open(QLatin1String(":/examples/") + schema);
    open(QLatin1String(":/examples/") + instance);
}

bool FileCommands::confirmClosing(const std::vector<Document*>& documents) {
    for (Document* document : documents) {
        document->checkExistence();
        if (!document->isModified()) {
            continue;
        }
        area_.activate(*area_.pageOf(document));
        const QString question =
            document->isDeleted()
                ? tr("'%1' is no longer on disk. Save it again?\n\nIf you do not, this last copy will be lost.")
                : tr("Save the changes to '%1'?\n\nIf you do not, they will be lost.");
        const Prompt prompt{QMessageBox::Warning,
                            tr("Unsaved Changes"),
                            question.arg(document->name()),
                            {{QMessageBox::Save}, {QMessageBox::Discard, tr("&Don't Save")}, {QMessageBox::Cancel}}};
        const QMessageBox::StandardButton answer = prompt.ask(area_.window());
        const bool settled = answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(*document));
        if (!settled) {
            return false;
        }
    }
    return true;
}

void FileCommands::askAndOpen() {
    openAllChosen(QFileDialog::getOpenFileNames(area_.window(), tr("Open"), startFolder(), fileFilter()));
}

bool FileCommands::save(Document& document) {
    if (!document.isOnDisk()) {
        return saveAs(document);
    }
    if (document.file().isChangedOnDisk() && !confirmOverwriting(document)) {
        return false;
    }
    return saveTo(document, document.path());
}

bool FileCommands::confirmOverwriting(const Document& document) {
    const Prompt prompt{QMessageBox::Warning,
                        tr("File Changed"),
                        tr("Another program has changed '%1'. Overwrite its changes?\n\n"
                           "To keep both versions, cancel and use Save As.")
                            .arg(document.name()),
                        {{QMessageBox::Cancel}, {QMessageBox::Save, tr("&Overwrite")}}};
    return prompt.ask(area_.window()) == QMessageBox::Save;
}

bool FileCommands::saveAs(Document& document) {
    const QString proposal = document.isOnDisk() ? document.path() : QDir(startFolder()).filePath(document.name());
    const QString path = QFileDialog::getSaveFileName(area_.window(), tr("Save As"), proposal, fileFilter());
    return !path.isEmpty() && saveTo(document, path);
}

bool FileCommands::saveTo(Document& document, const QString& path) {
    messages_.dismiss();
    const QString error = documents_.save(document, path);
    if (error.isEmpty()) {
        settings_.addRecentFile(document.path());
    } else {
        messages_.report(error);
    }
    return error.isEmpty();
}

void FileCommands::saveAll() {
    QStringList failures;
    messages_.dismiss();
    for (Document* document : documents_.all()) {
        if (document->isModified() && !save(*document)) {
            failures += messages_.messages();
        }
    }
    // Each save clears the message of the one before.
    for (const QString& failure : std::as_const(failures)) {
        messages_.report(failure);
    }
}

void FileCommands::close(const std::vector<Document*>& documents) {
    if (confirmClosing(documents)) {
        for (Document* document : documents) {
            documents_.close(*document);
        }
    }
}

Document& FileCommands::current() const {
    return area_.currentPage()->document();
}

QString FileCommands::startFolder() const {
    if (area_.currentPage() != nullptr && current().isOnDisk()) {
        return QFileInfo(current().path()).path();
    }
    return settings_.recentFiles.isEmpty() ? QDir::currentPath() : QFileInfo(settings_.recentFiles.first()).path();
}

QString FileCommands::fileFilter() const {
    return tr("Schemas and XML documents (*.xsd *.xml *.dtd *.xsc *.xsdproj);;All files (*)");
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : std::as_const(settings_.recentFiles)) {
        const QString folder = QDir::toNativeSeparators(QFileInfo(path).path());
        const QString text =
            tr("%1 — %2").arg(fileName(path), menu.fontMetrics().elidedText(folder, Qt::ElideMiddle, 360));
        menu.addAction(withoutMnemonics(text), this, [this, path] { openAllChosen({path}); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Clear the List"), this, [this] { settings_.recentFiles.clear(); })
        ->setEnabled(!settings_.recentFiles.isEmpty());
}

} // namespace studio
