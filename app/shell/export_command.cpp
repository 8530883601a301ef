#include "shell/export_command.h"

#include "api/loaded_schema.h"
#include "canvas/export.h"
#include "canvas/graph_layout.h"
#include "core/problem.h"
#include "core/subjects.h"
#include "core/wording.h"
#include "diagram/row_layout.h"
#include "diagram/tree_layout.h"
#include "diagram/view.h"
#include "model/lookup.h"

namespace studio {

using namespace xsd::diagram;

namespace {

constexpr int badUsageStatus = 2;

xsd::Schema loadNamed(const CommandLine& line) {
    xsd::Options options{.catalogs = toStdStrings(line.catalogs), .allowedFolders = toStdStrings(line.allowedFolders)};
    line.applyTo(options.limits);
    std::vector<std::string> paths = toStdStrings(line.schemas);
    for (const FileArgument& file : line.files) {
        paths.push_back(file.path.toStdString());
    }
    return xsd::Schema::load(paths, options);
}

ExportResult refusalOf(const xsd::Schema& schema) {
    const xsd::Status status = schema.status();
    ExportResult result{status == xsd::Status::SchemaError     ? 3
                        : status == xsd::Status::LimitExceeded ? 4
                                                               : badUsageStatus};
    for (const xsd::Diagnostic& diagnostic : schema.diagnostics()) {
        Problem problem = toProblem(diagnostic);
        // On a terminal, advice must name options rather than menus.
        problem.text = QString::fromStdString(diagnostic.message.text());
        result.messages.append(problem.line());
    }
    return result;
}

/// Returns why that failed, or nothing.
QString layOutAndWrite(Drawing drawing, const QString& path) {
    const DiagramFonts fonts;
    QString error;
    if (drawing.nodes.empty()) {
        return QObject::tr("The schema declares nothing to draw.");
    }
    if (drawing.isTree()) {
        layOutTree(drawing, fonts);
    } else if (drawing.layout == Layout::Row) {
        layOutRow(drawing, fonts);
    } else {
        GraphLayout layout;
        layout.start(std::exchange(drawing, {}), fonts, [&](Drawing placed, const QString& problem) {
            drawing = std::move(placed);
            error = problem;
        });
        layout.waitUntilIdle();
    }
    if (error.isEmpty()) {
        error = exportDrawing(drawing, fonts, path);
        return error.isEmpty() ? error : QObject::tr("Cannot write '%1'. %2.").arg(path, error);
    }
    return error;
}

} // namespace

ExportResult runExport(const CommandLine& line) {
    const xsd::Schema schema = loadNamed(line);
    // The files of a broken schema are worth seeing: they show what was not found.
    const bool showsFault = line.view == ViewKind::Files && schema.status() == xsd::Status::SchemaError;
    if (schema.status() != xsd::Status::Valid && !showsFault) {
        return refusalOf(schema);
    }
    View view(line.view);
    view.attach(schema.loaded().components, schema.diagnostics());
    if (!line.component.isEmpty()) {
        const xsd::model::Lookup found = xsd::model::lookUp(schema.loaded().components, line.component.toStdString());
        if (found.component == nullptr) {
            return {badUsageStatus, {wording(found.problem)}};
        }
        if (view.subjectFor(*found.component) == nullptr) {
            return {badUsageStatus, {QObject::tr("This view cannot start from '%1'.").arg(line.component)}};
        }
        view.startFrom(found.component);
    }
    if (const QString error = layOutAndWrite(view.drawForExport(), line.exportPath); !error.isEmpty()) {
        return {badUsageStatus, {error}};
    }
    return showsFault ? refusalOf(schema) : ExportResult();
}

} // namespace studio
