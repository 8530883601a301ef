#include "project/project_commands.h"

#include "core/paths.h"
#include "core/wording.h"
#include "present/search.h"
#include "workbench/workbench.h"
#include "workspace/batch.h"

#include <QFileDialog>

#include <algorithm>

namespace studio {
namespace {

constexpr const char* projectSuffix = ".xsdproj";

struct ProjectResults {
    std::vector<ResultList::Result> results;
    std::size_t validCount = 0;
    std::size_t total = 0;
};

ProjectResults validateInstances(const xsd::workspace::Workspace& workspace, TaskProgress& progress) {
    xsd::workspace::Batch batch(stoppable(workspace, progress), {}, {});
    xsd::workspace::DiagnosticFilter filter;
    ProjectResults found;
    for (const auto& [path, schemas] : workspace.project.instances) {
        if (progress.isStopped()) {
            break;
        }
        progress.report(found.total++, workspace.project.instances.size());
        const Analysis analysis = batch.checkFile(path);
        found.validCount += analysis.verdict == Verdict::Valid ? 1 : 0;
        if (analysis.verdict == Verdict::Unbound) {
            found.results.push_back(
                {ProjectCommands::tr("It has no schema"), {QString::fromStdString(path)}, xsd::Severity::Error});
        }
        for (const xsd::Diagnostic* diagnostic : filter.newIn(analysis)) {
            const Problem problem = toProblem(*diagnostic);
            found.results.push_back({problem.text, problem.place, problem.severity});
        }
    }
    return found;
}

bool isOnDisk(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).isAbsolute() && !isVirtualPath(QString::fromStdString(path));
}

} // namespace

ProjectCommands::ProjectCommands(Workbench& bench) : bench_(bench) {
    addOpeningCommands();
    addEditingCommands();
    bench.commands.add("project.validate-all", tr("&Validate All"))
        .in(menu::project, 310)
        .keys("F7")
        .icon(Icon::Valid)
        .enabledIf([this] { return hasProject(); })
        .runs(this, [this] { validateAll(); });
    bench.files.addOpener(projectSuffix, [this](const QString& path) { openWithFirstSchema(path); });
    connect(&bench.documents, &DocumentManager::analysed, this, &ProjectCommands::followChoices);
    connect(&bench, &Workbench::restoringSession, this, [this] {
        if (!bench_.settings.project.isEmpty()) {
            open(bench_.settings.project);
        }
    });
}

void ProjectCommands::addOpeningCommands() {
    bench_.commands.add("project.new", tr("&New Project from the Open Files…"))
        .in(menu::project, 110)
        .runs(this, [this] { askAndCreate(); });
    bench_.commands.add("project.open", tr("&Open a Project…")).in(menu::project, 120).runs(this, [this] {
        askAndOpen();
    });
    bench_.commands.add("project.close", tr("&Close the Project"))
        .in(menu::project, 130)
        .enabledIf([this] { return hasProject(); })
        .runs(this, [this] { bench_.documents.setProject({}); });
}

void ProjectCommands::addEditingCommands() {
    const auto isOpen = [this] { return hasProject(); };
    bench_.commands.add("project.find-file", tr("Open a &File of the Project…"))
        .in(menu::project, 210)
        .keys("Ctrl+P")
        .enabledIf(isOpen)
        .runs(this, [this] {
            QuickPicker::open(bench_.window, tr("Open a file of the project"),
                              std::bind_front(&ProjectCommands::filesLike, this));
        });
    bench_.commands.add("project.add-files", tr("&Add Files to the Project…"))
        .in(menu::project, 220)
        .enabledIf(isOpen)
        .runs(this, [this] { addFiles(); });
    bench_.commands.add("project.add-catalog", tr("Add a Cata&log to the Project…"))
        .in(menu::project, 230)
        .enabledIf(isOpen)
        .runs(this, [this] { addCatalog(); });
    bench_.commands.add("project.remove-file", tr("&Remove This File from the Project"))
        .in(menu::project, 240)
        .enabledIf([this] { return hasProject() && bench_.currentDocument() != nullptr; })
        .runs(this, [this] { removeCurrent(); });
}

bool ProjectCommands::hasProject() const {
    return !bench_.documents.project().path.empty();
}

void ProjectCommands::askAndCreate() {
    const QString path = QFileDialog::getSaveFileName(&bench_.window, tr("New Project"), bench_.files.startFolder(),
                                                      tr("Projects (*.xsdproj)"));
    if (!path.isEmpty()) {
        create(path.endsWith(projectSuffix, Qt::CaseInsensitive) ? path : path + projectSuffix);
    }
}

void ProjectCommands::askAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&bench_.window, tr("Open a Project"), bench_.files.startFolder(),
                                                      tr("Projects (*.xsdproj)"));
    if (!path.isEmpty()) {
        bench_.files.openAllChosen({path});
    }
}

bool ProjectCommands::open(const QString& path) {
    const xsd::workspace::ProjectFile file = xsd::workspace::readProject(path.toStdString());
    if (!file.error.empty()) {
        bench_.messages.report(
            tr("Cannot open the project '%1'. %2.").arg(QDir::toNativeSeparators(path), wording(file.error)));
        return false;
    }
    bench_.documents.setProject(file.project);
    return true;
}

void ProjectCommands::openWithFirstSchema(const QString& path) {
    if (open(path) && !bench_.documents.project().schemas.empty()) {
        bench_.files.open(QString::fromStdString(bench_.documents.project().schemas.front()));
    }
}

void ProjectCommands::create(const QString& path) {
    bench_.queue.run([this, path] {
        const xsd::Options options = bench_.documents.workspace().effectiveOptions();
        Project project{canonicalPath(path).toStdString(), options.version, {}, options.catalogs};
        for (const Document* document : bench_.documents.all()) {
            add(project, *document);
        }
        store(project);
    });
}

void ProjectCommands::add(Project& project, const Document& document) const {
    const Analysis* analysis = bench_.documents.analysis(document);
    if (analysis == nullptr || !document.isOnDisk()) {
        return;
    }
    // The copy of a remote schema is found whole only through its address, so such an instance keeps to its hints.
    std::vector<std::string> schemas = analysis->schemaLocations;
    if (!std::ranges::all_of(schemas, isOnDisk)) {
        schemas.clear();
    }
    if (analysis->role == Role::Instance) {
        project.instances[document.path().toStdString()] = schemas;
    }
    for (const std::string& schema : schemas) {
        project.addSchema(schema);
    }
}

void ProjectCommands::addFiles() {
    const QStringList chosen =
        QFileDialog::getOpenFileNames(&bench_.window, tr("Add Files"), bench_.files.startFolder());
    Project project = bench_.documents.project();
    for (const std::string& path : canonicalPaths(chosen)) {
        if (xsd::workspace::hasSchemaSuffix(path)) {
            project.addSchema(path);
        } else if (const Document* open = bench_.documents.find(QString::fromStdString(path))) {
            add(project, *open);
        } else {
            project.instances.try_emplace(path);
        }
    }
    store(project);
}

void ProjectCommands::addCatalog() {
    const QString path = QFileDialog::getOpenFileName(&bench_.window, tr("Add a Catalog"), bench_.files.startFolder());
    if (!path.isEmpty()) {
        Project project = bench_.documents.project();
        project.addCatalog(canonicalPath(path).toStdString());
        store(project);
    }
}

void ProjectCommands::removeCurrent() {
    Project project = bench_.documents.project();
    project.remove(bench_.currentDocument()->path().toStdString());
    store(project);
}

std::vector<QuickPicker::Entry> ProjectCommands::filesLike(const QString& typed) {
    const Project& project = bench_.documents.project();
    QStringList paths = toQStrings(project.schemas);
    for (const auto& [instance, schemas] : project.instances) {
        paths.append(QString::fromStdString(instance));
    }
    paths += toQStrings(project.catalogs);
    std::vector<std::string> names;
    for (const QString& path : std::as_const(paths)) {
        names.push_back(fileName(path).toStdString());
    }
    const QDir folder = QFileInfo(QString::fromStdString(project.path)).dir();
    std::vector<QuickPicker::Entry> entries;
    for (const std::size_t position : xsd::present::rankByAbbreviation(typed.toStdString(), names)) {
        const QString& path = paths.at(static_cast<qsizetype>(position));
        entries.push_back({theme::icon(position < project.schemas.size() ? Icon::Schema : Icon::Instance),
                           fileName(path), folder.relativeFilePath(path), [this, path] { bench_.files.open(path); }});
    }
    return entries;
}

void ProjectCommands::validateAll() {
    const auto show = [this](ProjectResults found) {
        bench_.showResults(tr("%1 of %2 instances are valid").arg(found.validCount).arg(found.total),
                           std::move(found.results));
    };
    validation_.start(tr("Validating the project's instances"),
                      std::bind_front(validateInstances, bench_.documents.workspace()), show);
}

/// What the user chooses in the toolbar goes into the project.
void ProjectCommands::followChoices() {
    if (!hasProject()) {
        return;
    }
    Project project = bench_.documents.project();
    project.version = bench_.documents.options().version;
    for (const Document* document : bench_.documents.all()) {
        const Binding& binding = document->requestedBinding();
        const auto listed = project.instances.find(document->path().toStdString());
        const bool canBeStored =
            binding.reason == BindingReason::Chosen && std::ranges::all_of(binding.schemas, isOnDisk);
        if (canBeStored && listed != project.instances.end()) {
            listed->second = binding.schemas;
        }
    }
    store(project);
}

void ProjectCommands::store(const Project& project) {
    if (project == bench_.documents.project()) {
        return;
    }
    bench_.documents.setProject(project);
    if (const xsd::Message error = xsd::workspace::writeProject(project); !error.empty()) {
        const QString path = QDir::toNativeSeparators(QString::fromStdString(project.path));
        bench_.messages.report(tr("Cannot save the project '%1'. %2.").arg(path, wording(error)));
    }
}

} // namespace studio
