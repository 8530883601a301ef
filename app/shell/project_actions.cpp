#include "shell/project_actions.h"

#include "core/analyzer.h"
#include "core/paths.h"
#include "core/subjects.h"
#include "core/workspace.h"
#include "panels/quick_picker.h"
#include "panels/result_list.h"
#include "shell/commands.h"
#include "shell/docks.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "shell/message_bar.h"
#include "support/spelling.h"

#include <QAction>
#include <QFileDialog>

namespace studio {
namespace {

struct Findings {
    std::vector<ResultList::Result> results;
    int validCount = 0;
};

/// Each instance goes through the window's own analysis, so that it is bound just as it is when open.
Findings validateInstances(const Project& project, Snapshot snapshot, const xsd::Options& options,
                           const ProgressTask::Progress& progress) {
    std::erase_if(snapshot.documents, [](const DocumentSnapshot& open) { return open.role != Role::Schema; });
    snapshot.documents.emplace_back();
    Analyzer analyzer;
    Findings findings;
    std::set<QString> listed;
    std::size_t done = 0;
    for (auto instance = project.instances.begin();
         instance != project.instances.end() && !snapshot.stopLoading.stop_requested(); ++instance) {
        progress(done++, static_cast<std::size_t>(project.instances.size()));
        const xsd::ReadResult read = options.resolver->read(instance.key().toStdString());
        snapshot.documents.back() = {0, 0, read.source, Role::Instance, {instance.value(), BindingReason::Project}};
        const auto result = read.source ? analyzer.run(snapshot) : nullptr;
        const Verdict verdict = result ? result->documents.at(0).verdict : Verdict::Incomplete;
        findings.validCount += verdict == Verdict::Valid ? 1 : 0;
        if (!read.source || verdict == Verdict::Unbound) {
            const QString why =
                read.source ? ProjectActions::tr("It has no schema") : QString::fromStdString(read.error);
            findings.results.push_back({why, {instance.key()}, xsd::Severity::Error});
        }
        for (const Problem& problem : result ? *result->problems : Problems()) {
            if (listed.insert(problem.line()).second) {
                findings.results.push_back({problem.text, problem.place, problem.severity});
            }
        }
    }
    return findings;
}

} // namespace

ProjectActions::ProjectActions(Workspace& workspace, EditorArea& area, FileActions& files, Docks& docks,
                               MessageBar& messages, const Commands& commands)
    : workspace_(workspace), area_(area), files_(files), docks_(docks), messages_(messages), commands_(commands) {
    const QString filter = tr("Projects (*.xsdproj)");
    commands.handle(Command::NewProject, this, [this, filter] {
        if (const QString path =
                QFileDialog::getSaveFileName(area_.window(), tr("New Project"), files_.startFolder(), filter);
            !path.isEmpty()) {
            create(isProjectPath(path) ? path : path + QLatin1String(".xsdproj"));
        }
    });
    commands.handle(Command::OpenProject, this, [this, filter] {
        if (const QString path =
                QFileDialog::getOpenFileName(area_.window(), tr("Open a Project"), files_.startFolder(), filter);
            !path.isEmpty()) {
            files_.openChosen({path});
        }
    });
    commands.handle(Command::AddToProject, this, [this] {
        addFiles(QFileDialog::getOpenFileNames(area_.window(), tr("Add Files"), files_.startFolder()));
    });
    commands.handle(Command::AddCatalog, this, [this] { addCatalog(); });
    commands.handle(Command::RemoveFromProject, this, [this] { removeCurrent(); });
    commands.handle(Command::FindProjectFile, this, [this] { findFile(); });
    commands.handle(Command::ValidateAll, this, [this] { validateAll(); });
    commands.handle(Command::CloseProject, this, [this] { workspace_.setProject({}); });
    connect(&files, &FileActions::projectChosen, this, [this](const QString& path) {
        if (open(path) && !workspace_.project().schemas.isEmpty()) {
            files_.open(workspace_.project().schemas.first());
        }
    });
    connect(&workspace, &Workspace::projectChanged, this, &ProjectActions::refresh);
    connect(&workspace, &Workspace::analysed, this, &ProjectActions::followChoices);
    refresh();
}

bool ProjectActions::open(const QString& path) {
    const ProjectFile file = readProject(path);
    file.error.isEmpty() ? workspace_.setProject(file.project) : messages_.report(file.error);
    return file.error.isEmpty();
}

void ProjectActions::create(const QString& path) {
    workspace_.waitUntilIdle();
    Project project{canonicalPath(path), workspace_.options().version, {}, workspace_.options().catalogs};
    for (const Document* document : workspace_.documents()) {
        add(project, *document);
    }
    store(project);
}

void ProjectActions::add(Project& project, const Document& document) const {
    const Analysis* analysis = workspace_.analysis(document);
    if (analysis == nullptr || !document.isOnDisk()) {
        return;
    }
    QStringList schemas = analysis->binding.schemas;
    schemas.removeIf(isVirtualPath);
    if (analysis->role == Role::Instance) {
        project.instances[document.path()] = schemas;
    }
    project.schemas += schemas;
    project.schemas.removeDuplicates();
}

void ProjectActions::addFiles(const QStringList& paths) {
    Project project = workspace_.project();
    for (const QString& chosen : paths) {
        if (const QString path = canonicalPath(chosen); hasSchemaSuffix(path)) {
            project.schemas.append(path);
        } else if (const Document* open = workspace_.find(path)) {
            add(project, *open);
        } else if (!project.instances.contains(path)) {
            project.instances[path] = {};
        }
    }
    project.schemas.removeDuplicates();
    store(project);
}

void ProjectActions::addCatalog() {
    Project project = workspace_.project();
    if (const QString path = QFileDialog::getOpenFileName(area_.window(), tr("Add a Catalog"), files_.startFolder());
        !path.isEmpty()) {
        project.catalogs.append(canonicalPath(path));
        project.catalogs.removeDuplicates();
        store(project);
    }
}

void ProjectActions::removeCurrent() {
    if (const DocumentPage* page = area_.currentPage()) {
        Project project = workspace_.project();
        project.schemas.removeAll(page->document().path());
        project.catalogs.removeAll(page->document().path());
        project.instances.remove(page->document().path());
        store(project);
    }
}

void ProjectActions::findFile() {
    QuickPicker::open(
        *area_.window(), tr("Open a file of the project"), [this, project = workspace_.project()](const QString& text) {
            std::vector<QuickPicker::Entry> entries;
            for (const QString& path : project.schemas + project.instances.keys() + project.catalogs) {
                if (text.isEmpty() || xsd::fuzzyScore(text.toStdString(), fileName(path).toStdString())) {
                    entries.push_back({theme::icon(project.schemas.contains(path) ? Icon::Schema : Icon::Instance),
                                       fileName(path), QFileInfo(project.path).dir().relativeFilePath(path),
                                       [this, path] { files_.open(path); }});
                }
            }
            return entries;
        });
}

void ProjectActions::validateAll() {
    const auto work = [this, project = workspace_.project(), snapshot = workspace_.takeSnapshot(),
                       options = optionsOf(workspace_)](const std::stop_token& stop,
                                                        const ProgressTask::Progress& progress) {
        return [this, total = project.instances.size(),
                findings =
                    validateInstances(project, {snapshot.documents, snapshot.options, stop, stop}, options, progress)] {
            docks_.results().setResults(tr("%1 of %2 instances are valid").arg(findings.validCount).arg(total),
                                        findings.results);
            docks_.showResults();
        };
    };
    task_.start(area_.window(), tr("Validating the project's instances…"), work);
}

/// What the user chooses in the toolbar goes into the project.
void ProjectActions::followChoices() {
    Project project = workspace_.project();
    bool hasChanged = std::exchange(project.version, workspace_.options().version) != project.version;
    for (const Document* document : workspace_.documents()) {
        const Binding& binding = document->requestedBinding();
        if (binding.reason == BindingReason::Chosen && project.instances.contains(document->path()) &&
            std::ranges::none_of(binding.schemas, isVirtualPath)) {
            hasChanged |= std::exchange(project.instances[document->path()], binding.schemas) != binding.schemas;
        }
    }
    if (hasChanged && !project.path.isEmpty()) {
        store(project);
    }
}

void ProjectActions::store(const Project& project) {
    workspace_.setProject(project);
    if (const QString error = writeProject(project); !error.isEmpty()) {
        messages_.report(error);
    }
}

void ProjectActions::refresh() {
    for (const Command command : {Command::AddToProject, Command::AddCatalog, Command::RemoveFromProject,
                                  Command::FindProjectFile, Command::ValidateAll, Command::CloseProject}) {
        commands_.action(command)->setEnabled(!workspace_.project().path.isEmpty());
    }
}

} // namespace studio
