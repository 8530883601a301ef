#include "shell/export_command.h"

#include "api/loaded_schema.h"
#include "canvas/export.h"
#include "core/problem.h"
#include "core/subjects.h"
#include "core/wording.h"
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

} // namespace

ExportResult runExport(const CommandLine& line) {
    const xsd::Schema schema = loadNamed(line);
    const DiagramKind& kind = *findDiagramKind(line.view);
    const bool showsFault = kind.traits().exportsBrokenSchema && schema.status() == xsd::Status::SchemaError;
    if (schema.status() != xsd::Status::Valid && !showsFault) {
        return refusalOf(schema);
    }
    View view(kind);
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
    if (const QString error = layOutAndExport(view.drawForExport(), line.exportPath); !error.isEmpty()) {
        return {badUsageStatus, {error}};
    }
    return showsFault ? refusalOf(schema) : ExportResult();
}

} // namespace studio
