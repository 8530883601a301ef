#include "shell/file_actions.h"

#include "core/paths.h"
#include "core/workspace.h"
#include "editor/editor.h"
#include "editor/long_lines.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "shell/message_bar.h"
#include "shell/settings.h"
#include "shell/slow_opening.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

namespace studio {

FileActions::FileActions(Workspace& workspace, EditorArea& area, MessageBar& messages, Settings& settings,
                         const Commands& commands)
    : workspace_(workspace), area_(area), messages_(messages), settings_(settings), commands_(commands) {
    commands.handle(Command::NewSchema, this, [this] { create(Role::Schema); });
    commands.handle(Command::NewInstance, this, [this] { create(Role::Instance); });
    commands.handle(Command::Open, this, [this] { askAndOpen(); });
    commands.handle(Command::OpenExample, this, [this] { openExample(); });
    for (const auto& [title, file] :
         {std::pair(tr("DTD"), "dtd/memo.dtd"), std::pair(tr("XSchema, 1998"), "xschema/memo.xsc"),
          std::pair(tr("Draft of May 1999"), "may-1999/memo.xsd"),
          std::pair(tr("Draft of April 2000"), "april-2000/memo.xsd"),
          std::pair(tr("Draft of October 2000"), "october-2000/memo.xsd")}) {
        commands.olderExamplesMenu()->addAction(title, this,
                                                [this, path = QLatin1String(":/examples/") + QString(file)] {
                                                    open(path);
                                                    open(path.chopped(3) + QLatin1String("xml"));
                                                });
    }
    commands.handle(Command::Save, this, [this] { save(current()); });
    commands.handle(Command::SaveAs, this, [this] { saveAs(current()); });
    commands.handle(Command::SaveAll, this, [this] { saveAll(); });
    commands.handle(Command::Close, this, [this] { close({&current()}); });
    commands.handle(Command::CloseAll, this, [this] { close(workspace_.documents()); });
    commands.handle(Command::ChooseSchema, this, [this] { chooseSchema(); });
    connect(&area, &EditorArea::closeRequested, this, [this](Document* document) { close({document}); });
    connect(&area, &EditorArea::currentPageChanged, this, &FileActions::refresh);
    connect(commands.recentFilesMenu(), &QMenu::aboutToShow, this, &FileActions::fillRecentMenu);
    refresh();
}

Document* FileActions::open(const QString& path) {
    const Workspace::Opened opened = isSlowToOpen(path) && workspace_.find(path) == nullptr
                                         ? openWithProgress(workspace_, area_, path)
                                         : workspace_.open(path);
    if (opened.document == nullptr) {
        opened.error.isEmpty() ? messages_.advise(tr("'%1' was not opened.").arg(fileName(path)))
                               : messages_.report(opened.error);
        return nullptr;
    }
    DocumentPage& page = *area_.pageOf(opened.document);
    area_.activate(page);
    if (!LongLines::findIn(page.editor()).empty()) {
        // It is advice, and must not count as a failure of the opening.
        QTimer::singleShot(0, this, [this, name = opened.document->name()] {
            messages_.advise(
                tr("'%1' has very long lines, which are shown only around the caret. Edit > Format breaks them up.")
                    .arg(name));
        });
    }
    return opened.document;
}

/// The caret goes to the first empty line, where the writing starts.
void FileActions::create(Role role) {
    Editor& editor = area_.pageOf(&workspace_.create(role))->editor();
    const std::size_t gap = editor.snapshot().find("\n\n");
    editor.setCaret(gap != std::string::npos ? gap + 1 : editor.length());
}

void FileActions::openChosen(const QStringList& paths) {
    messages_.dismiss();
    for (const QString& path : paths) {
        if (isProjectPath(path)) {
            settings_.addRecentFile(canonicalPath(path));
            emit projectChosen(path);
        } else if (const Document* document = open(path); document != nullptr && document->isOnDisk()) {
            settings_.addRecentFile(document->path());
        }
    }
}

void FileActions::openExample() {
    open(QStringLiteral(":/examples/library.xsd"));
    open(QStringLiteral(":/examples/library.xml"));
}

bool FileActions::confirmClosing(const std::vector<Document*>& documents) {
    for (Document* document : documents) {
        if (!document->isModified()) {
            continue;
        }
        area_.activate(*area_.pageOf(document));
        QMessageBox prompt(QMessageBox::Warning, tr("Unsaved Changes"),
                           tr("Save the changes to '%1'?\n\nIf you do not, they will be lost.").arg(document->name()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, area_.window());
        prompt.setTextFormat(Qt::PlainText);
        prompt.button(QMessageBox::Discard)->setText(tr("&Don't Save"));
        prompt.setDefaultButton(QMessageBox::Save);
        const int answer = prompt.exec();
        const bool settled = answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(*document));
        if (!settled) {
            return false;
        }
    }
    return true;
}

void FileActions::reloadChanged() {
    for (Document* document : workspace_.documents()) {
        if (document->isModified() || !document->isChangedOnDisk()) {
            continue;
        }
        if (const QString error = document->reload(); !error.isEmpty()) {
            messages_.report(tr("'%1' has changed, but cannot be read again. %2.").arg(document->name(), error));
        }
    }
    workspace_.refresh();
}

void FileActions::chooseSchema() {
    Document& instance = current();
    const QStringList paths = QFileDialog::getOpenFileNames(area_.window(), tr("Choose a Schema"), startFolder(),
                                                            tr("XML Schemas (*.xsd);;All files (*)"));
    if (paths.isEmpty()) {
        return;
    }
    openChosen(paths);
    if (messages_.messages().isEmpty()) {
        instance.requestBinding({paths, BindingReason::Chosen});
    }
    area_.activate(*area_.pageOf(&instance));
}

void FileActions::askAndOpen() {
    openChosen(QFileDialog::getOpenFileNames(area_.window(), tr("Open"), startFolder(), fileFilter()));
}

bool FileActions::save(Document& document) {
    if (!document.isOnDisk()) {
        return saveAs(document);
    }
    return (!document.isChangedOnDisk() || confirmOverwriting(document)) && saveTo(document, document.path());
}

bool FileActions::confirmOverwriting(const Document& document) {
    QMessageBox prompt(QMessageBox::Warning, tr("File Changed"),
                       tr("Another program has changed '%1'. Overwrite its changes?\n\n"
                          "To keep both versions, cancel and use Save As.")
                           .arg(document.name()),
                       QMessageBox::Save | QMessageBox::Cancel, area_.window());
    prompt.setTextFormat(Qt::PlainText);
    prompt.button(QMessageBox::Save)->setText(tr("&Overwrite"));
    prompt.setDefaultButton(QMessageBox::Cancel);
    return prompt.exec() == QMessageBox::Save;
}

bool FileActions::saveAs(Document& document) {
    const QString proposal = document.isOnDisk() ? document.path() : QDir(startFolder()).filePath(document.name());
    const QString path = QFileDialog::getSaveFileName(area_.window(), tr("Save As"), proposal, fileFilter());
    return !path.isEmpty() && saveTo(document, path);
}

bool FileActions::saveTo(Document& document, const QString& path) {
    messages_.dismiss();
    const QString error = workspace_.save(document, path);
    if (error.isEmpty()) {
        settings_.addRecentFile(document.path());
    } else {
        messages_.report(error);
    }
    return error.isEmpty();
}

void FileActions::saveAll() {
    QStringList failures;
    messages_.dismiss();
    for (Document* document : workspace_.documents()) {
        if (document->isModified() && !save(*document)) {
            failures += messages_.messages();
        }
    }
    // Each save clears the message of the one before.
    for (const QString& failure : std::as_const(failures)) {
        messages_.report(failure);
    }
}

void FileActions::close(const std::vector<Document*>& documents) {
    if (confirmClosing(documents)) {
        for (Document* document : documents) {
            workspace_.close(*document);
        }
    }
}

Document& FileActions::current() const {
    return area_.currentPage()->document();
}

QString FileActions::startFolder() const {
    if (area_.currentPage() != nullptr && current().isOnDisk()) {
        return QFileInfo(current().path()).path();
    }
    return settings_.recentFiles.isEmpty() ? QDir::currentPath() : QFileInfo(settings_.recentFiles.first()).path();
}

QString FileActions::fileFilter() const {
    return tr("Schemas and XML documents (*.xsd *.xml *.dtd *.xsc *.xsdproj);;All files (*)");
}

void FileActions::fillRecentMenu() {
    QMenu* menu = commands_.recentFilesMenu();
    menu->clear();
    for (const QString& path : std::as_const(settings_.recentFiles)) {
        const QString folder = QDir::toNativeSeparators(QFileInfo(path).path());
        const QString text =
            tr("%1 — %2").arg(fileName(path), menu->fontMetrics().elidedText(folder, Qt::ElideMiddle, 360));
        menu->addAction(withoutMnemonics(text), this, [this, path] { openChosen({path}); });
    }
    menu->addSeparator();
    menu->addAction(tr("&Clear the List"), this, [this] { settings_.recentFiles.clear(); })
        ->setEnabled(!settings_.recentFiles.isEmpty());
}

void FileActions::refresh() {
    for (const Command command :
         {Command::Save, Command::SaveAs, Command::SaveAll, Command::Close, Command::CloseAll}) {
        commands_.action(command)->setEnabled(area_.currentPage() != nullptr);
    }
}

} // namespace studio
