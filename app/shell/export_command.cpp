#include "shell/export_command.h"

#include "canvas/export.h"
#include "core/paths.h"
#include "core/problem.h"
#include "core/wording.h"
#include "diagram/view.h"
#include "present/search.h"

#include <QObject>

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

int exitStatusOf(xsd::Status status) {
    switch (status) {
    case xsd::Status::SchemaError:
        return 3;
    case xsd::Status::LimitExceeded:
        return 4;
    default:
        return badUsageStatus;
    }
}

ExportResult refusalOf(const xsd::Schema& schema) {
    ExportResult result{exitStatusOf(schema.status())};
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
    view.attach(xsd::present::componentsOf(schema), schema.diagnostics());
    if (!line.component.isEmpty()) {
        const xsd::present::NamedComponent found = xsd::present::componentNamed(schema, line.component.toStdString());
        if (found.component == nullptr) {
            return {badUsageStatus, {wording(found.problem)}};
        }
        if (view.subjectFor(*found.component) == nullptr) {
            return {badUsageStatus, {QObject::tr("This view cannot start from '%1'.").arg(line.component)}};
        }
        view.startFrom(found.component);
    }
    Drawing drawing = view.drawForExport();
    if (const QString error = layOutAndExport(drawing, line.exportPath); !error.isEmpty()) {
        return {badUsageStatus, {error}};
    }
    ExportResult result = showsFault ? refusalOf(schema) : ExportResult();
    if (const QString notice = noticeOnExport(drawing, line.exportPath); !notice.isEmpty()) {
        result.messages.append(notice);
    }
    return result;
}

} // namespace studio
