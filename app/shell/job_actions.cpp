#include "shell/job_actions.h"

#include "api/loaded_schema.h"
#include "core/paths.h"
#include "core/subjects.h"
#include "core/workspace.h"
#include "panels/quick_picker.h"
#include "shell/commands.h"
#include "shell/comparison_dialog.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "shell/message_bar.h"
#include "shell/preview_dialog.h"
#include "support/spelling.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QMessageBox>
#include <QRandomGenerator>
#include <QUrl>

namespace studio {
namespace {

QStringList pathsOf(const xsd::Schema& schema) {
    QStringList paths;
    for (const auto& source : schema.documents()) {
        paths.append(canonicalPath(QString::fromStdString(source->path())));
    }
    return paths;
}

bool userAgrees(QWidget* window, const QString& title, const QString& question) {
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::Yes | QMessageBox::No, window);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

JobActions::JobActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages,
                       const Commands& commands)
    : workspace_(workspace), area_(area), files_(files), messages_(messages) {
    using Mode = xsd::SampleRequest::Mode;
    commands.handle(Command::ConvertToXsd, this, [this] { convert(xsd::Language::Xsd, ".xsd"); });
    commands.handle(Command::ConvertToDtd, this, [this] { convert(xsd::Language::Dtd, ".dtd"); });
    commands.handle(Command::ConvertToXSchema, this, [this] { convert(xsd::Language::XSchema, ".xsc"); });
    commands.handle(Command::MinimalSample, this, [this] { pickSample(Mode::Minimal); });
    commands.handle(Command::FullSample, this, [this] { pickSample(Mode::Full); });
    commands.handle(Command::RandomSample, this, [this] { pickSample(Mode::Random); });
    commands.handle(Command::Compare, this, [this] {
        if (const QString path =
                currentSchema()
                    ? QFileDialog::getOpenFileName(area_.window(), tr("Choose the Older Version"), files_.startFolder())
                    : QString();
            !path.isEmpty()) {
            compareWith(path);
        }
    });
    commands.handle(Command::Infer, this, [this] {
        inferFrom(QFileDialog::getOpenFileNames(area_.window(), tr("Choose the Instances"), files_.startFolder()));
    });
    commands.handle(Command::Flatten, this, [this] {
        if (const auto schema = currentSchema()) {
            saveIntoFolder(
                {tr("Flatten the Schema"), [schema](auto&&...) { return xsd::flatten(*schema); }, pathsOf(*schema)},
                [this](const QString& path) { files_.open(path); });
        }
    });
    commands.handle(Command::WriteDocumentation, this, [this] {
        if (const auto schema = currentSchema()) {
            const auto make = [schema](const std::string&, const xsd::Options& options,
                                       const ProgressTask::Progress& progress) {
                return xsd::documentSchema(*schema, options, progress);
            };
            saveIntoFolder({tr("Write the Documentation"), make, pathsOf(*schema)}, [this](const QString& path) {
                messages_.advise(tr("The documentation starts at '%1'.").arg(QDir::toNativeSeparators(path)));
                QDesktopServices::openUrl(QUrl::fromLocalFile(path));
            });
        }
    });
}

std::optional<xsd::Schema> JobActions::currentSchema() {
    workspace_.waitUntilIdle();
    const Analysis* analysis =
        area_.currentPage() != nullptr ? workspace_.analysis(area_.currentPage()->document()) : nullptr;
    if (analysis == nullptr || !analysis->schema || analysis->schema->documents().empty()) {
        messages_.advise(tr("Open a schema first, or an instance that has one."));
        return std::nullopt;
    }
    if (analysis->schema->status() != xsd::Status::Valid) {
        messages_.report(tr("The schema has errors. Mend them first."));
        return std::nullopt;
    }
    schemaPaths_ =
        analysis->binding.schemas.isEmpty() ? pathsOf(*analysis->schema).mid(0, 1) : analysis->binding.schemas;
    return analysis->schema;
}

void JobActions::reportFailure(const std::vector<xsd::Diagnostic>& diagnostics) {
    if (const auto error = std::ranges::find(diagnostics, xsd::Severity::Error, &xsd::Diagnostic::severity);
        error != diagnostics.end()) {
        messages_.report(toProblem(*error).line());
    }
}

void JobActions::start(const QString& title, const Work& work) {
    task_.start(
        area_.window(), title,
        [work, options = optionsOf(workspace_)](const std::stop_token& stop, const ProgressTask::Progress& progress) {
            xsd::Options stoppable = options;
            stoppable.stop = stop;
            return work(stoppable, progress);
        });
}

void JobActions::run(const Job& job, const QString& path, const std::function<void(const xsd::Generated&)>& done) {
    start(job.title, [this, job, path, done](const xsd::Options& options, const ProgressTask::Progress& progress) {
        return [this, done, generated = job.make(path.toStdString(), options, progress)] {
            generated.files.empty() ? reportFailure(generated.diagnostics) : done(generated);
        };
    });
}

/// The user has already agreed to replace the first `confirmed` files.
void JobActions::write(const Job& job, const QString& folder, const xsd::Generated& generated, std::size_t confirmed,
                       const std::function<void(const QString& mainPath)>& done) {
    QStringList paths;
    for (const xsd::GeneratedFile& file : generated.files) {
        paths.append(QDir(folder).filePath(QString::fromStdString(file.name)));
    }
    const auto existing = std::count_if(paths.begin() + static_cast<qsizetype>(confirmed), paths.end(),
                                        [](const QString& path) { return QFileInfo::exists(path); });
    if (const auto input =
            std::ranges::find_if(paths, [&](const QString& path) { return job.inputs.contains(canonicalPath(path)); });
        input != paths.end()) {
        messages_.report(tr("Nothing was written: '%1' is one of the files to read.").arg(*input));
        return;
    }
    if (existing > 0 &&
        !userAgrees(area_.window(), job.title,
                    tr("Replace the %1 files of the same names in '%2'?").arg(QString::number(existing), folder))) {
        return;
    }
    start(job.title,
          [this, paths, generated, done](const xsd::Options& options, const ProgressTask::Progress& progress) {
              QString failure;
              for (std::size_t i = 0; i < generated.files.size() && failure.isEmpty() && !options.stop.stop_requested();
                   ++i) {
                  const QString& path = paths[static_cast<qsizetype>(i)];
                  const QString error = writeFile(path, generated.files[i].text);
                  failure = error.isEmpty() ? error : tr("Cannot write '%1'. %2.").arg(path, error);
                  progress(i, generated.files.size());
              }
              return [this, failure, done, mainPath = paths.first()] {
                  files_.reloadChanged();
                  failure.isEmpty() ? done(mainPath) : messages_.report(failure);
              };
          });
}

void JobActions::previewAndSave(const Job& job, const QString& stem, const QString& suffix) {
    const QString plain = QDir(files_.startFolder()).filePath(stem + suffix);
    const QString proposal =
        QFileInfo::exists(plain) ? QDir(files_.startFolder()).filePath(stem + QLatin1String("-new") + suffix) : plain;
    run(job, proposal, [this, job, proposal](const xsd::Generated& preview) {
        if (PreviewDialog(job.title, preview, area_.window()).exec() != QDialog::Accepted) {
            return;
        }
        // The files name each other, so they are made again for the name that is chosen.
        if (const QString path = QFileDialog::getSaveFileName(area_.window(), job.title, proposal); !path.isEmpty()) {
            run(job, path, [this, job, path](const xsd::Generated& generated) {
                write(job, QFileInfo(path).path(), generated, 1,
                      [this](const QString& written) { files_.open(written); });
            });
        }
    });
}

void JobActions::saveIntoFolder(const Job& job, const std::function<void(const QString& mainPath)>& done) {
    if (const QString folder = QFileDialog::getExistingDirectory(area_.window(), job.title, files_.startFolder());
        !folder.isEmpty()) {
        run(job, {},
            [this, job, folder, done](const xsd::Generated& generated) { write(job, folder, generated, 0, done); });
    }
}

void JobActions::convert(xsd::Language language, const QString& suffix) {
    if (const auto schema = currentSchema()) {
        const auto make = [schema, language](const std::string& path, const xsd::Options& options,
                                             const ProgressTask::Progress&) {
            return xsd::convert(*schema, language, path, options);
        };
        previewAndSave({tr("Convert the Schema"), make, pathsOf(*schema)},
                       QFileInfo(schemaPaths_.first()).completeBaseName(), suffix);
    }
}

void JobActions::inferFrom(const QStringList& instancePaths) {
    QStringList inputs;
    std::ranges::transform(instancePaths, std::back_inserter(inputs), canonicalPath);
    const auto make = [paths = toStdStrings(inputs)](const std::string& path, const xsd::Options& options,
                                                     const ProgressTask::Progress&) {
        return xsd::infer(paths, path, options);
    };
    if (!inputs.isEmpty()) {
        previewAndSave({tr("Infer a Schema"), make, inputs}, QFileInfo(inputs.first()).completeBaseName(), ".xsd");
    }
}

void JobActions::openInstance(const QString& stem, std::string text) {
    workspace_.create(workspace_.unusedName(stem + QLatin1String(".xml")), std::move(text))
        .requestBinding({schemaPaths_, BindingReason::Chosen});
}

void JobActions::pickSample(xsd::SampleRequest::Mode mode) {
    const auto schema = currentSchema();
    if (!schema) {
        return;
    }
    const auto makeSample = [this, schema, mode](const xsd::Name& name) {
        const xsd::SampleRequest request{'{' + std::string(name.namespaceUri) + '}' + std::string(name.local), mode,
                                         QRandomGenerator::global()->generate()};
        const auto make = [schema, request](const std::string&, const xsd::Options& options,
                                            const ProgressTask::Progress&) {
            return xsd::sample(*schema, request, options);
        };
        run({tr("Make an Instance"), make}, {}, [this](const xsd::Generated& generated) {
            openInstance(QFileInfo(QString::fromStdString(generated.files.front().name)).completeBaseName(),
                         generated.files.front().text);
        });
    };
    QuickPicker::open(*area_.window(), tr("Choose the root element"), [schema, makeSample](const QString& typed) {
        constexpr std::size_t mostEntries = 200;
        std::multimap<std::pair<int, bool>, const xsd::Name*, std::greater<>> ranked;
        const xsd::model::Schema& components = schema->loaded().components;
        for (const xsd::model::Component* global : components.globals) {
            const auto* element = global->as<xsd::model::ElementDeclaration>();
            if (const auto score = element == nullptr || element->abstract ? std::nullopt
                                   : typed.isEmpty()                       ? 0
                                                     : xsd::fuzzyScore(typed.toStdString(), global->name->local)) {
                ranked.emplace(std::pair(*score, global->document == components.documents.front().get()), global->name);
            }
        }
        std::vector<QuickPicker::Entry> entries;
        for (auto entry = ranked.begin(); entry != ranked.end() && entries.size() < mostEntries; ++entry) {
            const xsd::Name& name = *entry->second;
            entries.push_back({{},
                               QString::fromStdString(std::string(name.local)),
                               QString::fromStdString(std::string(name.namespaceUri)),
                               [makeSample, &name] { makeSample(name); }});
        }
        return entries;
    });
}

void JobActions::compareWith(const QString& oldPath) {
    const auto newSchema = currentSchema();
    if (!newSchema) {
        return;
    }
    const auto show = [this](const xsd::Comparison& comparison) {
        if (comparison.status != xsd::Status::Valid) {
            return reportFailure(comparison.diagnostics);
        }
        auto* dialog = new ComparisonDialog(comparison, area_.window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &ComparisonDialog::witnessRequested, this, [this, paths = schemaPaths_](const QString& text) {
            schemaPaths_ = paths;
            openInstance("witness", text.toStdString());
        });
        dialog->show();
    };
    const QString title = tr("Comparing the schemas…");
    const auto askAndCompare = [this, newSchema, title, show](const xsd::Schema& oldSchema) {
        xsd::NamespaceMap map = xsd::suggestNamespaceMap(oldSchema, *newSchema);
        QString question = tr("The namespaces differ. Take these for the same?");
        for (const auto& [from, to] : map) {
            question += QString::fromStdString("\n\n" + from + "\n→ " + to);
        }
        if (!map.empty() && !userAgrees(area_.window(), tr("Compare"), question)) {
            map.clear();
        }
        start(title, [oldSchema, newSchema, map, show](const xsd::Options& options, const ProgressTask::Progress&) {
            return [show, comparison = xsd::compare(oldSchema, *newSchema, map, options)] { show(comparison); };
        });
    };
    start(title, [oldPath, askAndCompare](const xsd::Options& options, const ProgressTask::Progress&) {
        return [askAndCompare, oldSchema = xsd::Schema::load({oldPath.toStdString()}, options)] {
            askAndCompare(oldSchema);
        };
    });
}

} // namespace studio
