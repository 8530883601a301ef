#include "shell/main_window.h"

#include "core/paths.h"
#include "editor/editor.h"
#include "panels/instance_outline.h"
#include "panels/problem_list.h"
#include "shell/languages.h"
#include "shell/limits_dialog.h"
#include "shell/status_bar.h"
#include "shell/tab_order.h"
#include "shell/tool_bar.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QVBoxLayout>

namespace studio {

namespace {

constexpr QSize preferredSize(1440, 900);

} // namespace

MainWindow::MainWindow(Settings settings)
    : settings_(std::move(settings)),
      commands_(*menuBar()),
      area_(workspace_, selection_, commands_),
      files_(workspace_, area_, messages_, settings_, commands_),
      edits_(area_, settings_, commands_),
      navigator_(workspace_, selection_, area_, files_, commands_),
      docks_(*this, workspace_, selection_, area_, commands_),
      changes_(workspace_, area_, messages_, commands_),
      typing_(workspace_, area_, changes_, commands_),
      design_(workspace_, selection_, area_, docks_, changes_, messages_, commands_),
      refactorings_(workspace_, selection_, area_, navigator_, design_, messages_, commands_),
      searches_(workspace_, area_, navigator_, docks_, messages_, commands_),
      projects_(workspace_, area_, files_, docks_, messages_, commands_),
      jobs_(workspace_, area_, files_, messages_, commands_),
      stepping_(workspace_, area_, navigator_, docks_, commands_),
      lessons_(workspace_, area_, files_, messages_, docks_, commands_) {
    handleThemes();
    handleLanguages();
    layOut();
    useLimits();
    commands_.handle(Command::LimitsAndFolders, this, [this] { askForLimits(); });
    commands_.handle(Command::Quit, this, [this] { close(); });
    commands_.handle(Command::About, this, [this] { showAbout(); });

    connect(&docks_.problems(), &ProblemList::jumpRequested, &navigator_, &Navigator::jumpTo);
    connect(&docks_.problems(), &ProblemList::fixRequested, &changes_, &Changes::applyFix);
    connect(&docks_.instanceOutline(), &InstanceOutline::placeChosen, &navigator_, &Navigator::moveCaret);
    connect(&navigator_, &Navigator::problemReached, &docks_.problems(), &ProblemList::setCurrentProblem);
    connect(&workspace_, &Workspace::analysisFailed, &messages_, &MessageBar::report);
    connect(&area_, &EditorArea::currentStateChanged, this, &MainWindow::showTitle);

    connect(&workspace_, &Workspace::projectChanged, this, &MainWindow::showTitle);
    setAcceptDrops(true);
    installEventFilter(&drop_);
    connect(&area_, &EditorArea::pageAdded, &drop_,
            [this](const DocumentPage* page) { page->editor().viewport()->installEventFilter(&drop_); });
    connect(&drop_, &FileDrop::dropped, &files_, &FileActions::openChosen);
    showTitle();
}

bool MainWindow::start(const CommandLine& line) {
    if (line.schemas.isEmpty() && line.files.empty()) {
        restoreSession();
    }
    useOptions(line);
    for (const QString& schema : line.schemas) {
        openArgument({schema, std::nullopt});
    }
    Document* front = nullptr;
    for (const FileArgument& file : line.files) {
        Document* document = openArgument(file);
        if (document == nullptr) {
            continue;
        }
        if (!line.schemas.isEmpty()) {
            document->requestBinding({line.schemas, BindingReason::CommandLine});
        }
        front = file.position ? document : front;
    }
    if (front != nullptr) {
        area_.activate(*area_.pageOf(front));
    }
    return messages_.messages().isEmpty();
}

void MainWindow::restoreSession() {
    if (!settings_.project.isEmpty()) {
        projects_.open(settings_.project);
    }
    for (const Settings::OpenFile& file : std::as_const(settings_.openFiles)) {
        if (DocumentPage* page = area_.pageOf(QFileInfo::exists(file.path) ? files_.open(file.path) : nullptr)) {
            if (area_.sideNumberOf(*page) != file.side) {
                area_.moveToOtherSide(*page);
            }
            if (page->document().role() == Role::Schema) {
                page->setView(static_cast<DocumentPage::View>(std::clamp(file.view, 0, 2)));
            }
            page->editor().setCaret(file.caret);
        }
    }
    if (workspace_.documents().empty() && workspace_.project().path.isEmpty()) {
        files_.openExample();
    }
}

void MainWindow::waitUntilIdle() {
    // One delivery can start other work.
    do {
        workspace_.waitUntilIdle();
        QCoreApplication::processEvents();
        typing_.waitUntilIdle();
        searches_.waitUntilIdle();
        projects_.waitUntilIdle();
        jobs_.waitUntilIdle();
    } while (!workspace_.isIdle());
}

Settings MainWindow::settings() const {
    Settings settings = settings_;
    settings.project = workspace_.project().path;
    settings.openFiles.clear();
    for (DocumentPage* page : area_.pages()) {
        if (page->document().isOnDisk()) {
            settings.openFiles.append({page->document().path(), page->editor().caret(), area_.sideNumberOf(*page),
                                       static_cast<int>(page->view())});
        }
    }
    settings.geometry = saveGeometry();
    settings.layout = saveState(Settings::formatVersion);
    return settings;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.confirmClosing(workspace_.documents()));
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        files_.reloadChanged();
    }
    QMainWindow::changeEvent(event);
}

/// An Escape that no panel wanted leads back to the text.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
        return;
    }
    messages_.dismiss();
    if (DocumentPage* page = area_.currentPage()) {
        page->setFocus();
    }
}

bool MainWindow::focusNextPrevChild(bool next) {
    QList<QWidget*> parts = docks_.fromLeftToBottom();
    parts.insert(1, area_.side(0));
    parts.insert(2, area_.side(1));
    groupTabStops(*this, parts);
    return QMainWindow::focusNextPrevChild(next);
}

void MainWindow::layOut() {
    auto* middle = new QWidget(this);
    auto* layout = new QVBoxLayout(middle);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(&messages_);
    layout->addWidget(&area_, 1);
    setCentralWidget(middle);
    addToolBar(new ToolBar(workspace_, selection_, area_, commands_, this));
    setStatusBar(new StatusBar(workspace_, area_, commands_, this));

    if (!restoreGeometry(settings_.geometry)) {
        resize(preferredSize);
    }
    if (!restoreState(settings_.layout, Settings::formatVersion)) {
        docks_.applyDefaultSizes();
    }
}

void MainWindow::handleThemes() {
    const auto handle = [this](Command command, Theme::Mode mode) {
        commands_.action(command)->setChecked(settings_.theme == mode);
        commands_.handle(command, this, [this, mode] {
            settings_.theme = mode;
            Theme::instance().apply(mode);
        });
    };
    handle(Command::ThemeSystem, Theme::Mode::System);
    handle(Command::ThemeLight, Theme::Mode::Light);
    handle(Command::ThemeDark, Theme::Mode::Dark);
}

void MainWindow::handleLanguages() {
    std::vector<Language> choices = languages();
    choices.insert(choices.begin(), {{}, tr("As the &System")});
    auto* group = new QActionGroup(this);
    for (const Language& language : choices) {
        QAction* action = commands_.languageMenu()->addAction(language.name, this, [this, code = language.code] {
            settings_.language = code;
            messages_.advise(tr("The language changes at the next start."));
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(language.code == settings_.language);
    }
}

Document* MainWindow::openArgument(const FileArgument& file) {
    if (isProjectPath(file.path)) {
        emit files_.projectChosen(file.path);
        return nullptr;
    }
    Document* document = files_.open(file.path);
    if (document == nullptr) {
        return nullptr;
    }
    settings_.addRecentFile(document->path());
    if (file.position) {
        Editor& editor = area_.pageOf(document)->editor();
        editor.setCaret(editor.offsetOf(*file.position));
    }
    return document;
}

void MainWindow::useLimits() {
    AnalysisOptions options = workspace_.options();
    options.limits = settings_.limits;
    options.allowedFolders = settings_.allowedFolders;
    workspace_.setOptions(std::move(options));
}

void MainWindow::askForLimits() {
    LimitsDialog dialog(workspace_.options().limits, workspace_.options().allowedFolders, this);
    if (dialog.exec() == QDialog::Accepted) {
        settings_.limits = dialog.limits();
        settings_.allowedFolders = dialog.allowedFolders();
        useLimits();
    }
}

/// They hold for this run, and do not go into the settings.
void MainWindow::useOptions(const CommandLine& line) {
    AnalysisOptions options = workspace_.options();
    line.applyTo(options.limits);
    std::ranges::transform(line.allowedFolders, std::back_inserter(options.allowedFolders), canonicalPath);
    for (const QString& catalog : line.catalogs) {
        if (const QString error = readFile(catalog).error; error.isEmpty()) {
            options.catalogs.append(canonicalPath(catalog));
        } else {
            messages_.report(tr("Cannot read the catalog '%1'. %2.").arg(QDir::toNativeSeparators(catalog), error));
        }
    }
    workspace_.setOptions(std::move(options));
}

void MainWindow::showTitle() {
    const DocumentPage* page = area_.currentPage();
    const QString project = QFileInfo(workspace_.project().path).completeBaseName();
    const QString program = project.isEmpty() ? tr("XSD Studio") : tr("%1 — XSD Studio").arg(project);
    setWindowTitle(page != nullptr ? QStringLiteral("%1[*] — %2").arg(page->document().name(), program)
                                   : program + QLatin1String("[*]"));
    setWindowModified(page != nullptr && page->document().isModified());
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About XSD Studio"),
                       tr("<h3>XSD Studio %1</h3>"
                          "<p>An editor and validator for XML Schema.</p>"
                          "<p>Free software under the GNU General Public License, version 3, with no warranty. "
                          "Built with Qt %2 and QScintilla.</p>")
                           .arg(QLatin1String(XSD_STUDIO_VERSION), QLatin1String(qVersion())));
}

} // namespace studio
