#include "shell/main_window.h"

#include "core/paths.h"
#include "core/task_manager.h"
#include "editor/editor.h"
#include "shell/features.h"
#include "shell/tab_order.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QDir>
#include <QVBoxLayout>

namespace studio {

MainWindow::MainWindow(Settings settings, const QString& dataFolder) : bench_(*this, std::move(settings), dataFolder) {
    installFeatures(bench_);
    layOut();
    connect(&bench_.area, &EditorArea::currentStateChanged, this, &MainWindow::showTitle);
    connect(&bench_.documents, &DocumentManager::projectChanged, this, &MainWindow::showTitle);

    setAcceptDrops(true);
    installEventFilter(&drop_);
    connect(&bench_.area, &EditorArea::pageAdded, &drop_,
            [this](const DocumentPage* page) { page->editor().viewport()->installEventFilter(&drop_); });
    connect(&drop_, &FileDrop::dropped, &bench_.files, &FileCommands::openAllChosen);
    bench_.commands.refresh();
    showTitle();
}

void MainWindow::layOut() {
    constexpr QSize preferredSize(1440, 900);
    auto* middle = new QWidget(this);
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(&bench_.messages);
    layout->addWidget(&bench_.area, 1);
    setCentralWidget(middle);
    bench_.toolBar.setObjectName(QStringLiteral("toolBar"));
    bench_.toolBar.setMovable(false);
    bench_.toolBar.setIconSize({18, 18});
    setStatusBar(&bench_.statusBar);

    if (!restoreGeometry(bench_.settings.geometry)) {
        resize(preferredSize);
    }
    if (!restoreState(bench_.settings.layout, Settings::formatVersion)) {
        bench_.panels.applyDefaultSizes();
    }
}

void MainWindow::start(const CommandLine& line) {
    if (line.schemas.isEmpty() && line.files.empty()) {
        restoreSession();
    }
    useOptions(line);
    for (const QString& schema : line.schemas) {
        bench_.files.openChosen(schema);
    }
    const FileArgument* front = nullptr;
    for (const FileArgument& file : line.files) {
        openArgument(file, line.schemas);
        if (file.position) {
            front = &file;
        }
    }
    if (DocumentPage* page = front != nullptr ? bench_.area.pageOf(bench_.documents.find(front->path)) : nullptr) {
        bench_.area.activate(*page);
    }
}

void MainWindow::openArgument(const FileArgument& file, const QStringList& schemas) {
    bench_.files.openChosen(file.path, [this, position = file.position, schemas](Document& document) {
        if (!schemas.isEmpty()) {
            document.requestBinding({toStdStrings(schemas), BindingReason::CommandLine});
        }
        if (position) {
            Editor& editor = bench_.area.pageOf(&document)->editor();
            editor.setCaret(editor.offsetOf(*position));
        }
    });
}

void MainWindow::restoreSession() {
    emit bench_.restoringSession();
    bool hasFiles = !bench_.documents.project().path.empty();
    for (const Settings::OpenFile& file : std::as_const(bench_.settings.openFiles)) {
        if (QFileInfo::exists(file.path)) {
            bench_.files.open(file.path, [this, file](Document& document) { restoreTab(file, document); });
            hasFiles = true;
        }
    }
    if (!hasFiles) {
        bench_.files.openExample();
    }
}

void MainWindow::restoreTab(const Settings::OpenFile& file, Document& document) {
    DocumentPage& page = *bench_.area.pageOf(&document);
    if (bench_.area.sideNumberOf(page) != file.side) {
        bench_.area.moveToOtherSide(page);
    }
    page.setView(file.view);
    page.editor().setCaret(file.caret);
}

/// They hold for this run, and do not go into the settings.
void MainWindow::useOptions(const CommandLine& line) {
    xsd::Options options = bench_.documents.options();
    line.applyTo(options.limits);
    std::ranges::copy(canonicalPaths(line.allowedFolders), std::back_inserter(options.allowedFolders));
    for (const QString& catalog : line.catalogs) {
        const xsd::ReadResult read = options.resolver->read(catalog.toStdString());
        if (read.source) {
            options.catalogs.push_back(canonicalPath(catalog).toStdString());
        } else {
            bench_.messages.report(tr("Cannot read the catalog '%1'. %2.")
                                       .arg(QDir::toNativeSeparators(catalog), QString::fromStdString(read.error)));
        }
    }
    bench_.documents.setOptions(std::move(options));
}

bool MainWindow::isIdle() const {
    return bench_.documents.isIdle() && bench_.queue.isIdle() && TaskManager::instance().isIdle();
}

void MainWindow::runUntilIdle() {
    // An event that is queued now, or by the last result, may start more work.
    QCoreApplication::processEvents();
    while (!isIdle()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
    }
}

Settings MainWindow::settings() const {
    Settings settings = bench_.settings;
    settings.project = QString::fromStdString(bench_.documents.project().path);
    settings.openFiles.clear();
    for (DocumentPage* page : bench_.area.pages()) {
        if (page->document().isOnDisk()) {
            settings.openFiles.append(
                {page->document().path(), page->editor().caret(), bench_.area.sideNumberOf(*page), page->view().id});
        }
    }
    settings.geometry = saveGeometry();
    settings.layout = saveState(Settings::formatVersion);
    return settings;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(bench_.files.confirmClosing(bench_.documents.all()));
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        bench_.watcher.reloadChanged();
    }
    QMainWindow::changeEvent(event);
}

/// An Escape that no panel wanted leads back to the text.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
        return;
    }
    bench_.messages.dismiss();
    if (DocumentPage* page = bench_.area.currentPage()) {
        page->setFocus();
    }
}

bool MainWindow::focusNextPrevChild(bool next) {
    using enum PanelHost::Side;
    const PanelHost& panels = bench_.panels;
    groupTabStops(
        *this, {panels.dock(Left), bench_.area.side(0), bench_.area.side(1), panels.dock(Right), panels.dock(Bottom)});
    return QMainWindow::focusNextPrevChild(next);
}

void MainWindow::showTitle() {
    const Document* document = bench_.currentDocument();
    const QString project = QFileInfo(QString::fromStdString(bench_.documents.project().path)).completeBaseName();
    const QString program = project.isEmpty() ? tr("XSD Studio") : tr("%1 — XSD Studio").arg(project);
    setWindowTitle(document != nullptr ? QStringLiteral("%1[*] — %2").arg(document->name(), program)
                                       : program + QLatin1String("[*]"));
    setWindowModified(document != nullptr && document->isModified());
}

} // namespace studio
