#include "jobs/generation.h"

#include "core/paths.h"
#include "core/prompt.h"
#include "core/wording.h"
#include "jobs/preview_dialog.h"
#include "workbench/workbench.h"

#include <QFileDialog>

#include <algorithm>

namespace studio {
namespace {

/// Returns why a file could not be written, or nothing.
QString writeFiles(const QStringList& paths, const xsd::Generated& generated, TaskProgress& progress) {
    for (std::size_t done = 0; done < generated.files.size() && !progress.isStopped(); ++done) {
        progress.report(done, generated.files.size());
        const QString& path = paths[static_cast<qsizetype>(done)];
        const xsd::Message error = xsd::workspace::writeGeneratedFile(path.toStdString(), generated.files[done].text);
        if (!error.empty()) {
            return Generation::tr("Cannot write '%1'. %2.").arg(path, wording(error));
        }
    }
    return {};
}

/// For a job that has no preview in which to list them.
void adviseOfWarnings(Workbench& bench, const std::vector<xsd::Diagnostic>& warnings) {
    constexpr std::size_t mostShown = 3;
    for (std::size_t index = 0; index < std::min(warnings.size(), mostShown); ++index) {
        bench.messages.advise(toProblem(warnings[index]).line());
    }
    if (warnings.size() > mostShown) {
        bench.messages.advise(
            Generation::tr("Further warnings, which xsdtool lists: %1").arg(warnings.size() - mostShown));
    }
}

} // namespace

void reportFailure(Workbench& bench, const std::vector<xsd::Diagnostic>& diagnostics) {
    const auto error = std::ranges::find(diagnostics, xsd::Severity::Error, &xsd::Diagnostic::severity);
    if (error != diagnostics.end()) {
        bench.messages.report(toProblem(*error).line());
    }
}

Generation::Generation(Workbench& bench, Job job, WhenWritten whenWritten)
    : QObject(&bench), bench_(bench), job_(std::move(job)), whenWritten_(std::move(whenWritten)) {
    connect(&task_, &TaskSlot::stoppedByUser, this, &QObject::deleteLater);
    connect(&task_, &TaskSlot::failed, this, &QObject::deleteLater);
}

void Generation::makeOnly(Workbench& bench, Job job, const WhenMade& whenMade) {
    auto* run = new Generation(bench, std::move(job), {});
    run->make({}, [whenMade](const xsd::Generated& generated) {
        whenMade(generated);
        return false;
    });
}

void Generation::previewAndSave(Workbench& bench, Job job, const QString& stem, const QString& suffix) {
    const QDir folder(bench.files.startFolder());
    const QString proposal = folder.filePath(folder.exists(stem + suffix) ? stem + "-new" + suffix : stem + suffix);
    auto* run = new Generation(bench, std::move(job), [&bench](const QString& path) { bench.files.open(path); });
    run->make(proposal, std::bind_front(&Generation::preview, run, proposal));
}

void Generation::saveIntoFolder(Workbench& bench, Job job, const WhenWritten& whenWritten) {
    const QString folder = QFileDialog::getExistingDirectory(&bench.window, job.title, bench.files.startFolder());
    if (!folder.isEmpty()) {
        auto* run = new Generation(bench, std::move(job), whenWritten);
        run->make({}, [run, folder](const xsd::Generated& generated) {
            adviseOfWarnings(run->bench_, generated.diagnostics);
            return run->write(folder, 0, generated);
        });
    }
}

void Generation::make(const QString& path, const Step& next) {
    const auto work = [make = job_.make, path, workspace = bench_.documents.workspace()](TaskProgress& progress) {
        return make(path.toStdString(), stoppable(workspace, progress).effectiveOptions(), progress);
    };
    task_.start(job_.title, work, [this, next](const xsd::Generated& generated) {
        if (generated.files.empty()) {
            reportFailure(bench_, generated.diagnostics);
        }
        if (generated.files.empty() || !next(generated)) {
            deleteLater();
        }
    });
}

bool Generation::preview(const QString& proposal, const xsd::Generated& generated) {
    if (PreviewDialog(job_.title, generated, &bench_.window).exec() != QDialog::Accepted) {
        return false;
    }
    const QString path = QFileDialog::getSaveFileName(&bench_.window, job_.title, proposal);
    if (path.isEmpty()) {
        return false;
    }
    // The files name each other, so they are made again for the name that is chosen.
    make(path, std::bind_front(&Generation::write, this, QFileInfo(path).path(), 1));
    return true;
}

/// The user has already agreed to replace the first `confirmed` files.
bool Generation::write(const QString& folder, qsizetype confirmed, const xsd::Generated& generated) {
    QStringList paths;
    for (const xsd::GeneratedFile& file : generated.files) {
        paths.append(QDir(folder).filePath(QString::fromStdString(file.name)));
    }
    if (!mayWrite(paths, folder, confirmed)) {
        return false;
    }
    connect(&task_, &TaskSlot::stoppedByUser, this, [this, folder] {
        bench_.messages.advise(tr("You stopped the writing, so only some of the files are in '%1'.").arg(folder));
    });
    task_.start(job_.title, std::bind_front(writeFiles, paths, generated),
                std::bind_front(&Generation::concludeWriting, this, paths.first()));
    return true;
}

bool Generation::mayWrite(const QStringList& paths, const QString& folder, qsizetype confirmed) const {
    for (const QString& path : paths) {
        if (job_.inputs.contains(canonicalPath(path))) {
            bench_.messages.report(tr("Nothing was written: '%1' is one of the files to read.").arg(path));
            return false;
        }
    }
    const auto existing =
        std::ranges::count_if(paths.mid(confirmed), [](const QString& path) { return QFileInfo::exists(path); });
    const Prompt prompt{QMessageBox::Question,
                        job_.title,
                        tr("Replace the %1 files of the same names in '%2'?").arg(QString::number(existing), folder),
                        {{QMessageBox::No}, {QMessageBox::Yes}}};
    return existing == 0 || prompt.ask(&bench_.window) == QMessageBox::Yes;
}

void Generation::concludeWriting(const QString& mainPath, const QString& failure) {
    bench_.watcher.reloadChanged();
    if (failure.isEmpty()) {
        whenWritten_(mainPath);
    } else {
        bench_.messages.report(failure);
    }
    deleteLater();
}

} // namespace studio
