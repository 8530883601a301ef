#include "jobs/job_commands.h"

#include "core/paths.h"
#include "core/prompt.h"
#include "jobs/comparison_dialog.h"
#include "jobs/generation.h"
#include "present/search.h"
#include "workbench/workbench.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QRandomGenerator>
#include <QUrl>

namespace studio {
namespace {

using Mode = xsd::SampleRequest::Mode;

QStringList filesOf(const xsd::Schema& schema) {
    QStringList paths;
    for (const SharedSource& source : schema.documents()) {
        paths.append(canonicalPath(QString::fromStdString(source->path())));
    }
    return paths;
}

QString stemOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).completeBaseName();
}

xsd::Generated documentationOf(const xsd::Schema& schema, const std::string& /*path*/, const xsd::Options& options,
                               TaskProgress& progress) {
    return xsd::documentSchema(schema, options,
                               [&progress](std::size_t done, std::size_t total) { progress.report(done, total); });
}

} // namespace

JobCommands::JobCommands(Workbench& bench) : bench_(bench) {
    addSampleCommands();
    addConvertCommands();
    bench.commands.add("jobs.compare", tr("Compare with an &Older Version…"))
        .in(menu::schema, 230)
        .runs(this, onCurrentSchema(std::bind_front(&JobCommands::askForOlderVersion, this)));
    bench.commands.add("jobs.infer", tr("&Infer a Schema from Instances…")).in(menu::schema, 240).runs(this, [this] {
        inferFrom(
            QFileDialog::getOpenFileNames(&bench_.window, tr("Choose the Instances"), bench_.files.startFolder()));
    });
    bench.commands.add("jobs.flatten", tr("&Flatten into a Folder…"))
        .in(menu::schema, 250)
        .runs(this, onCurrentSchema(std::bind_front(&JobCommands::flatten, this)));
    bench.commands.add("jobs.document", tr("Write &Documentation into a Folder…"))
        .in(menu::schema, 260)
        .runs(this, onCurrentSchema(std::bind_front(&JobCommands::writeDocumentation, this)));
}

void JobCommands::addSampleCommands() {
    bench_.commands.addMenu("jobs.sample", tr("New &Instance"), menu::file, 130);
    const auto offer = [this](const char* id, const QString& text, Mode mode, const char* keys = "") {
        bench_.commands.add(id, text)
            .in("jobs.sample", 110)
            .keys(keys)
            .runs(this, onCurrentSchema(std::bind_front(&JobCommands::pickRoot, this, mode)));
    };
    offer("jobs.sample.minimal", tr("New &Minimal Instance of the Schema…"), Mode::Minimal, "Ctrl+Alt+N");
    offer("jobs.sample.full", tr("New &Full Instance of the Schema…"), Mode::Full);
    offer("jobs.sample.random", tr("New &Random Instance of the Schema…"), Mode::Random);
}

void JobCommands::addConvertCommands() {
    bench_.commands.addMenu("jobs.convert", tr("&Convert"), menu::schema, 220);
    const auto offer = [this](const char* id, const QString& text, xsd::Language language, const QString& suffix) {
        bench_.commands.add(id, text)
            .in("jobs.convert", 110)
            .runs(this, onCurrentSchema(std::bind_front(&JobCommands::convert, this, language, suffix)));
    };
    offer("jobs.convert.xsd", tr("Convert to &XSD…"), xsd::Language::Xsd, ".xsd");
    offer("jobs.convert.dtd", tr("Convert to a &DTD…"), xsd::Language::Dtd, ".dtd");
    offer("jobs.convert.xschema", tr("Convert to X&Schema…"), xsd::Language::XSchema, ".xsc");
}

std::function<void()> JobCommands::onCurrentSchema(SchemaJob job) {
    return bench_.queue.onSelection([this, job = std::move(job)] { runOnCurrentSchema(job); });
}

void JobCommands::runOnCurrentSchema(const SchemaJob& job) {
    const Analysis* analysis = bench_.latestAnalysis();
    if (analysis == nullptr || !analysis->schema || analysis->schema->documents().empty()) {
        bench_.messages.advise(tr("Open a schema first, or an instance that has one."));
    } else if (analysis->schema->status() != xsd::Status::Valid) {
        bench_.messages.report(tr("The schema has errors. Mend them first."));
    } else {
        job({*analysis->schema, analysis->schemaLocations});
    }
}

void JobCommands::convert(xsd::Language language, const QString& suffix, const SoundSchema& source) {
    const auto make = [schema = source.schema, language](const std::string& path, const xsd::Options& options,
                                                         TaskProgress&) {
        return xsd::convert(schema, language, path, options);
    };
    Generation::previewAndSave(bench_, {tr("Convert the Schema"), make, filesOf(source.schema)},
                               stemOf(source.locations.front()), suffix);
}

void JobCommands::inferFrom(const QStringList& instancePaths) {
    if (instancePaths.isEmpty()) {
        return;
    }
    const std::vector<std::string> inputs = canonicalPaths(instancePaths);
    const auto make = [inputs](const std::string& path, const xsd::Options& options, TaskProgress&) {
        return xsd::infer(inputs, path, options);
    };
    Generation::previewAndSave(bench_, {tr("Infer a Schema"), make, toQStrings(inputs)}, stemOf(inputs.front()),
                               ".xsd");
}

void JobCommands::flatten(const SoundSchema& source) {
    const auto make = [schema = source.schema](const std::string&, const xsd::Options& options, TaskProgress&) {
        return xsd::flatten(schema, options);
    };
    Generation::saveIntoFolder(bench_, {tr("Flatten the Schema"), make, filesOf(source.schema)},
                               [this](const QString& path) { bench_.files.open(path); });
}

void JobCommands::writeDocumentation(const SoundSchema& source) {
    const Generation::Job job{tr("Write the Documentation"), std::bind_front(documentationOf, source.schema),
                              filesOf(source.schema)};
    Generation::saveIntoFolder(bench_, job, [this](const QString& path) {
        bench_.messages.advise(tr("The documentation starts at '%1'.").arg(QDir::toNativeSeparators(path)));
        QDesktopServices::openUrl(QUrl::fromLocalFile(path));
    });
}

void JobCommands::pickRoot(Mode mode, const SoundSchema& source) {
    QuickPicker::open(bench_.window, tr("Choose the root element"),
                      std::bind_front(&JobCommands::rootEntries, this, mode, source));
}

std::vector<QuickPicker::Entry> JobCommands::rootEntries(Mode mode, const SoundSchema& source, const QString& typed) {
    constexpr std::size_t mostEntries = 200;
    std::vector<QuickPicker::Entry> entries;
    for (const auto& root : xsd::present::rootsLike(source.schema, typed.toStdString(), mostEntries)) {
        const xsd::SampleRequest request{root.expandedName(), mode, QRandomGenerator::global()->generate()};
        entries.push_back({{},
                           QString::fromStdString(root.local),
                           QString::fromStdString(root.namespaceUri),
                           [this, request, source] { makeSample(request, source); }});
    }
    return entries;
}

void JobCommands::makeSample(const xsd::SampleRequest& request, const SoundSchema& source) {
    const auto make = [schema = source.schema, request](const std::string&, const xsd::Options& options,
                                                        TaskProgress&) {
        return xsd::sample(schema, request, options);
    };
    Generation::makeOnly(bench_, {tr("Make an Instance"), make}, [this, source](const xsd::Generated& generated) {
        openInstance(source, stemOf(generated.files.front().name), generated.files.front().text);
    });
}

void JobCommands::openInstance(const SoundSchema& source, const QString& stem, const std::string& text) {
    Document& instance = bench_.documents.create(bench_.documents.unusedName(stem + QLatin1String(".xml")), text);
    instance.requestBinding({source.locations, BindingReason::Chosen});
}

void JobCommands::compareWith(const QString& oldPath) {
    onCurrentSchema(std::bind_front(&JobCommands::loadOlderVersion, this, oldPath))();
}

void JobCommands::askForOlderVersion(const SoundSchema& newer) {
    const QString path =
        QFileDialog::getOpenFileName(&bench_.window, tr("Choose the Older Version"), bench_.files.startFolder());
    if (!path.isEmpty()) {
        loadOlderVersion(path, newer);
    }
}

void JobCommands::loadOlderVersion(const QString& path, const SoundSchema& newer) {
    const auto load = [path, workspace = bench_.documents.workspace()](TaskProgress& progress) {
        return xsd::Schema::load({path.toStdString()}, stoppable(workspace, progress).effectiveOptions());
    };
    comparison_.start(tr("Comparing the schemas"), load, std::bind_front(&JobCommands::compare, this, newer));
}

void JobCommands::compare(const SoundSchema& newer, const xsd::Schema& older) {
    const xsd::NamespaceMap map = askForNamespaceMap(older, newer.schema);
    const auto work = [older, newer, map, workspace = bench_.documents.workspace()](TaskProgress& progress) {
        return xsd::compare(older, newer.schema, map, stoppable(workspace, progress).effectiveOptions());
    };
    comparison_.start(tr("Comparing the schemas"), work, std::bind_front(&JobCommands::showComparison, this, newer));
}

xsd::NamespaceMap JobCommands::askForNamespaceMap(const xsd::Schema& older, const xsd::Schema& newer) const {
    const xsd::NamespaceMap map = xsd::suggestNamespaceMap(older, newer);
    QString question = tr("The namespaces differ. Take these for the same?");
    for (const auto& [from, to] : map) {
        question += QString::fromStdString("\n\n" + from + "\n→ " + to);
    }
    const Prompt prompt{QMessageBox::Question, tr("Compare"), question, {{QMessageBox::Yes}, {QMessageBox::No}}};
    return !map.empty() && prompt.ask(&bench_.window) == QMessageBox::Yes ? map : xsd::NamespaceMap();
}

void JobCommands::showComparison(const SoundSchema& newer, const xsd::Comparison& comparison) {
    if (comparison.status != xsd::Status::Valid) {
        reportFailure(bench_, comparison.diagnostics);
        return;
    }
    auto* dialog = new ComparisonDialog(comparison, &bench_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ComparisonDialog::witnessRequested, this,
            [this, newer](const QString& text) { openInstance(newer, "witness", text.toStdString()); });
    dialog->show();
}

} // namespace studio
